#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// Full trees among which are all pieces of the canonical optimum (see full_tree.hpp) that have at
/// most `most_piles`. Nothing if they cannot be found in time, or are too many to list.
std::optional<std::vector<FullTree>> candidate_trees(
    const std::vector<Cell>& piles, const Context& context,
    std::size_t most_piles = std::numeric_limits<std::size_t>::max());

/// Whether a search among them would take too much memory.
bool are_too_many(const std::vector<FullTree>& trees, std::size_t piles, const Context& context);

void add_unless_replaceable(std::vector<FullTree>& trees, std::vector<FullTree> combs,
                            const std::vector<Cell>& piles, const Bottlenecks& bottlenecks,
                            const Context& context);

/// An edge for each tree, at its length divided by `step`.
Hypergraph hypergraph_of(const std::vector<FullTree>& trees, const std::vector<Cell>& piles,
                         int step);

}  // namespace leaf::solver
