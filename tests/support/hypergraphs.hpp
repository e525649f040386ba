#pragma once

#include <algorithm>
#include <numeric>

#include "generators/random.hpp"
#include "reference_solver/relaxation/prices.hpp"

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

inline std::vector<int> shuffled_vertices(Random& random, int count) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return order;
}

/// Prices that no relaxation would suggest. The sets cross each other, and can fill several words.
inline Prices arbitrary_prices(Random& random, int vertices) {
  const int sets = random.between(0, 3) == 0 ? 200 : random.between(0, 8);
  Prices prices(vertices, random.between(0, 8) * Prices::unit, sets);
  for (int set = 0; set < sets; ++set) {
    const std::vector<int> order = shuffled_vertices(random, vertices);
    const int size = random.between(2, vertices);
    prices.add_set(std::span(order).first(size), random.between(1, 12) * Prices::unit / (sets + 3));
  }
  return prices;
}

/// Solves with every edge open, until it calls for no more rows or columns.
inline void tighten_fully(Relaxation& relaxation, const Hypergraph& graph) {
  do {
    relaxation.solve(Choices(graph.edge_count(), Choice::open), unreachable);
  } while (relaxation.tighten());
}

}  // namespace leaf::solver
