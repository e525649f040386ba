#pragma once

#include <cstdint>
#include <string>

#include "judge/base/language.hpp"
#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// A commented contest.yaml with ten tests of rising difficulty, whose seeds follow from `seed`.
std::string starter_settings(std::uint64_t seed, Language language = Language::en);

/// Throws JudgeError if the folder is a contest already.
void create_contest(const ContestFolder& folder, std::uint64_t seed,
                    Language language = Language::en);

}  // namespace leaf
