#pragma once

#include "judge/task/pictures.hpp"

namespace leaf {

/// See Pictures::lesson(). It is about the part of the moves that loses most points over all tests.
std::vector<std::string> best_lesson(const std::vector<ScoredResult>& results, Language language);

}  // namespace leaf
