#pragma once

#include <optional>
#include <vector>

#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// Full trees among which are all pieces of the canonical optimum (see full_tree.hpp). Nothing if
/// they cannot be found in time.
std::optional<std::vector<FullTree>> candidate_trees(const std::vector<Cell>& piles,
                                                     const Deadline& deadline);

/// An edge for each tree, at its length divided by `step`.
Hypergraph hypergraph_of(const std::vector<FullTree>& trees, int pile_count, int step);

}  // namespace leaf::solver
