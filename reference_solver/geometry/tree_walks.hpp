// From a connecting tree to moves: blow it from its tips inward.
#pragma once

#include <vector>

#include "reference_solver/geometry/spanning_tree.hpp"
#include "reference_solver/geometry/walk.hpp"

namespace leaf::solver {

/// One walk for each edge of `tree` that has a pile behind it, ending on point 0. The first
/// `pile_count` points are the piles.
std::vector<Walk> walk_inward(const std::vector<Cell>& points, std::size_t pile_count,
                              const std::vector<Edge>& tree);

/// `paths` connect all piles, and may overlap, cross, or lead nowhere. The result follows a tree
/// within them, so it is no longer, takes no step twice, and has no empty move.
std::vector<Walk> blow_along(const std::vector<Cell>& piles, const std::vector<Walk>& paths);

}  // namespace leaf::solver
