#pragma once

#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf::testing {

/// The optimum by Dreyfus and Wagner's recurrence over every cell of the bounding box. It shares no
/// code with the solver, and uses none of its geometry. O(3^n) for each cell.
Length dreyfus_wagner(const std::vector<Cell>& piles);

}  // namespace leaf::testing
