// Leaf Blower's tests: yards, references and bounds, all checked.
#pragma once

#include <optional>

#include "judge/blower/rules/judgement.hpp"
#include "judge/blower/rules/yard.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

inline const Yard& yard_of(const Test& test) { return std::any_cast<const Yard&>(test.input); }

inline std::optional<Length> moves_of(std::optional<Objective> objective) {
  return objective ? std::optional(objective->whole) : std::nullopt;
}

inline std::optional<Objective> objective_of(std::optional<Length> moves) {
  return moves ? std::optional(Objective{*moves}) : std::nullopt;
}

/// Under the widest limits.
bool is_a_yard(ByteSource& content);

Yard read_yard(const Path& input, const Limits& limits);

Judgement judge_file(const Yard& yard, const Path& moves);

/// The reference's length. A missing one is a warning, and an invalid one is a JudgeError.
std::optional<Length> replay_reference(const Path& path, const Yard& yard, Warnings& warnings);

/// See Task::read_tests().
void read_yards(Contest& contest, Warnings& warnings);

}  // namespace leaf
