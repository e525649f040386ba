#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "judge/base/language.hpp"
#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// One that nobody can guess.
std::uint64_t random_seed();

/// A commented contest.yaml with ten tests of rising difficulty, whose seeds follow from `seed`.
std::string starter_settings(std::uint64_t seed, Language language = Language::en);

/// Throws JudgeError if the folder is a contest already.
void create_contest(const ContestFolder& folder, std::uint64_t seed,
                    Language language = Language::en);
/// The same for any task. `start` may add files, and returns the text of contest.yaml.
void create_contest(const ContestFolder& folder, const std::function<std::string()>& start);

}  // namespace leaf
