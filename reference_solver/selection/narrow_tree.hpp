// An optimal tree by dynamic programming along a narrow graph.
//
// Vertices are closed one by one, each once all its edges are decided. What the decisions so far
// mean for the rest is only how they connect the open vertices that they touch, so for each such
// partition only the cheapest forest is kept. The cost is exponential in the width and linear in
// the length, and ties do not matter. That suits regular strips, on which bounds are at their
// worst.
#pragma once

#include <cstdint>
#include <optional>

#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// The cheapest tree of a connected graph that agrees with `choices`, which may be none. Nothing if
/// the graph is too wide, or if it would take more than `most_steps`.
std::optional<Selection> narrow_tree(const Hypergraph& graph, const Choices& choices,
                                     std::int64_t most_steps, const Deadline& deadline);

}  // namespace leaf::solver
