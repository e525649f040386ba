// Orders in which a sweep may close the vertices. They decide its speed, and not its result.
#pragma once

#include <span>
#include <vector>

#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// Up to `count` orders. A third follow the graph wherever the frontier stays narrowest, and the
/// others cross the yard in straight fronts. `edges` are by rising reduced cost.
std::vector<std::vector<int>> closing_orders(const Hypergraph& graph, std::span<const int> edges,
                                             std::size_t count);

/// The place of each vertex in an order.
std::vector<int> places_in(std::span<const int> order);

}  // namespace leaf::solver
