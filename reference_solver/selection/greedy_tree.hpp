#pragma once

#include <vector>

#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// Kruskal's algorithm on hyperedges.
class GreedyTree {
 public:
  explicit GreedyTree(const Hypergraph& graph);

  /// Takes edges by falling weight, such as their value in a relaxation, and then by rising cost
  /// per merge. It may find no tree where there is one. `weights` may be empty.
  [[nodiscard]] Selection build(const std::vector<double>& weights) const;

 private:
  const Hypergraph& graph_;
  std::vector<int> by_cost_per_merge_;
};

}  // namespace leaf::solver
