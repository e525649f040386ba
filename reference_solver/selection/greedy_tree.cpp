#include "reference_solver/selection/greedy_tree.hpp"

#include <algorithm>
#include <numeric>

#include "reference_solver/selection/forest.hpp"

namespace leaf::solver {

GreedyTree::GreedyTree(const Hypergraph& graph)
    : graph_(graph), by_cost_per_merge_(graph.edge_count()) {
  std::iota(by_cost_per_merge_.begin(), by_cost_per_merge_.end(), 0);
  std::ranges::stable_sort(by_cost_per_merge_, [&](int a, int b) {
    return Length{graph.cost(a)} * graph.rank(b) < Length{graph.cost(b)} * graph.rank(a);
  });
}

Selection GreedyTree::build(const std::vector<double>& weights) const {
  std::vector<int> favoured;
  for (const int edge : by_cost_per_merge_) {
    if (!weights.empty() && weights[edge] > 0) {
      favoured.push_back(edge);
    }
  }
  std::ranges::stable_sort(favoured, [&](int a, int b) { return weights[a] > weights[b]; });
  Forest first(graph_);
  for (const int edge : favoured) {
    first.add(edge);
  }
  for (const int edge : by_cost_per_merge_) {
    if (first.part_count() == 1) {
      break;
    }
    first.add(edge);
  }
  // Given the larger edges, the best two-ended ones are found exactly.
  Forest second(graph_);
  for (const int edge : first.edges()) {
    if (graph_.rank(edge) > 1) {
      second.add(edge);
    }
  }
  for (const int edge : by_cost_per_merge_) {
    if (graph_.rank(edge) == 1) {
      second.add(edge);
    }
  }
  return second.selection();
}

}  // namespace leaf::solver
