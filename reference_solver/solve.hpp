// The solver's front door: piles in; moves and a lower bound out.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/blower/rules/yard.hpp"
#include "reference_solver/exact.hpp"

namespace leaf {

constexpr std::string_view exact_method = "exact";

/// The methods that contestants write, from the weakest to the strongest.
std::vector<std::string> yardstick_names();

/// The yardsticks, and then the exact method.
std::vector<std::string> method_names();

/// The judge replays the moves before they are returned; a solver's fault is a JudgeError.
Solution solve(const Yard& yard, std::string_view method = exact_method,
               const SearchOptions& options = {});

}  // namespace leaf
