// The solver's front door: piles in; moves and a lower bound out.
#pragma once

#include <string>
#include <vector>

#include "judge/rules/yard.hpp"
#include "reference_solver/solution.hpp"

namespace leaf {

/// From the weakest to the strongest.
std::vector<std::string> method_names();

/// The judge replays the moves before they are returned; a solver's fault is a JudgeError.
Solution solve(const Yard& yard, const std::string& method);

}  // namespace leaf
