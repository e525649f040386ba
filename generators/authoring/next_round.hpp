#pragma once

#include <cstdint>

#include "judge/contest/contest.hpp"

namespace leaf {

/// Starts a contest at `root` with the settings, the class list and the answered questions of
/// `old`, and none of its times, rulings or links. Each generator gets a seed that follows from
/// `seed`. Returns the tests that have none, whose inputs are left to the coach.
std::vector<int> create_next_round(const ContestFolder& old, const Path& root, std::uint64_t seed);

}  // namespace leaf
