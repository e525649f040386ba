// Cut vertices and bridges of a hypergraph, by Hopcroft and Tarjan's depth-first search on the
// graph that joins each edge to its ends.
#pragma once

#include <vector>

#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

struct BlockStructure {
  bool is_connected = false;
  /// Edges without which the graph falls apart, so that every spanning tree has them.
  std::vector<int> bridges;
  /// If there is no bridge: the edges of each block. Blocks meet only in cut vertices, so a
  /// spanning tree is one spanning tree of each.
  std::vector<std::vector<int>> blocks;
};

BlockStructure find_blocks(const Hypergraph& graph);

}  // namespace leaf::solver
