#pragma once

#include <algorithm>
#include <numeric>

#include "generators/random.hpp"
#include "reference_solver/relaxation/relaxation.hpp"

namespace leaf::solver {

/// Every vertex has an edge. With few edges, the graph often has no spanning tree.
inline Hypergraph random_hypergraph(Random& random, int vertices, int edges) {
  std::vector<int> order(vertices);
  std::iota(order.begin(), order.end(), 0);
  IndexLists ends;
  std::vector<int> costs;
  for (int edge = 0; edge < edges; ++edge) {
    random.shuffle(order);
    std::iter_swap(order.begin(), std::find(order.begin(), order.end(), edge % vertices));
    const int size = random.between(2, 4);
    ends.add(std::span(order).first(size));
    costs.push_back(2 * size + random.between(-1, 3));
  }
  return {vertices, ends, costs};
}

/// Solves with every edge open, until it calls for no more rows or columns.
inline void tighten_fully(Relaxation& relaxation, const Hypergraph& graph) {
  do {
    relaxation.solve(Choices(graph.edge_count(), Choice::open), unreachable);
  } while (relaxation.tighten());
}

}  // namespace leaf::solver
