// The tests of `leaf new` with its default seed, which anybody can generate and solve.
#pragma once

#include "judge/contest/contest.hpp"

namespace leaf {

void warn_of_public_seeds(const ContestFolder& folder, const Settings& settings,
                          Warnings& warnings);

}  // namespace leaf
