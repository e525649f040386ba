#pragma once

#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf::solver {

/// The gcd of all coordinate differences. Some shortest tree lies on the rows and columns of the
/// piles (Hanan, 1966), so the optimum is a multiple of it.
int lattice_step(const std::vector<Cell>& piles);

/// A lower bound that needs no search: the largest of half the bounding box's perimeter, two thirds
/// of a minimum spanning tree (Hwang, 1976), and one lattice step for each pile but one.
Length simple_bound(const std::vector<Cell>& piles);

}  // namespace leaf::solver
