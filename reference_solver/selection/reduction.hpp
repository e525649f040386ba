// Shrinks a hypergraph without changing its optimum. Taken edges are contracted, and these rules
// are applied until none does anything:
//
// - An edge with two ends in one contracted vertex would close a cycle, and is dropped.
// - Two-ended edges outside a minimum forest of them are dropped: in any tree, the forest's can
//   replace them at no more cost.
// - A larger edge is dropped if that forest can rejoin its ends at no more cost.
// - A vertex with only two-ended edges takes the cheapest: a tree without it can swap it for the
//   first edge on the way to its other end.
// - A bridge is taken.
#pragma once

#include <optional>
#include <vector>

#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// The edges that the second and third rules keep.
std::vector<int> irreplaceable_edges(const Hypergraph& graph);

/// The edges that the fourth rule takes, some of them twice. Every vertex must have an edge.
std::vector<int> cheapest_at_plain_vertices(const Hypergraph& graph);

/// Part of a larger graph.
struct Block {
  Hypergraph graph;
  /// In the larger graph: each edge, and one of the vertices that each vertex stands for.
  std::vector<int> edge_origins;
  std::vector<int> vertex_origins;
};

/// `taken`, with an optimal tree of each block, is an optimal tree.
struct Reduction {
  Selection taken;
  std::vector<Block> blocks;
};

/// Nothing if it finds that no spanning tree agrees with `choices`.
std::optional<Reduction> reduce(const Hypergraph& graph, const Choices& choices);

}  // namespace leaf::solver
