// The methods that contestants really write, kept to measure tests with. Each has a source file of
// its name.
#pragma once

#include <vector>

#include "reference_solver/geometry/walk.hpp"
#include "reference_solver/scheduling/deadline.hpp"

namespace leaf::solver {

/// Each pile walks alone to the median cell.
std::vector<Walk> solve_direct(const std::vector<Cell>& piles);

/// Piles walk along a minimum spanning tree. Steps that two edges share are paid for twice.
std::vector<Walk> solve_spanning_tree(const std::vector<Cell>& piles);

/// Iterated 1-Steiner: add the junctions that shorten the spanning tree most, until none does.
std::vector<Walk> solve_one_steiner(const std::vector<Cell>& piles);

/// The same, but it starts no new round after the deadline.
std::vector<Walk> solve_one_steiner_until(const std::vector<Cell>& piles, const Deadline& deadline);

}  // namespace leaf::solver
