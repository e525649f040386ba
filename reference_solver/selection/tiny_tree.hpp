// An optimal tree by dynamic programming over sets of vertices, in O(2^n m). Any tree can be built
// from vertex 0 by adding edges that each touch what is built in exactly one vertex.
#pragma once

#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// Up to this size, it is quicker than setting up a linear program.
constexpr int most_tiny_vertices = 12;

Selection tiny_tree(const Hypergraph& graph);

}  // namespace leaf::solver
