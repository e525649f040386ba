#pragma once

#include <span>
#include <vector>

#include "reference_solver/geometry/disjoint_sets.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// A growing set of edges with no cycle.
class Forest {
 public:
  explicit Forest(const Hypergraph& graph)
      : graph_(graph),
        parts_(graph.vertex_count()),
        seen_at_(graph.vertex_count(), -1),
        part_count_(graph.vertex_count()) {}

  /// Whether all ends of the edge lie in different parts.
  bool fits(int edge) {
    ++clock_;
    for (const int vertex : graph_.ends(edge)) {
      if (std::exchange(seen_at_[parts_.find(vertex)], clock_) == clock_) {
        return false;
      }
    }
    return true;
  }

  /// Adds the edge if it fits.
  bool add(int edge) {
    if (!fits(edge)) {
      return false;
    }
    for (const int vertex : graph_.ends(edge)) {
      parts_.unite(vertex, graph_.ends(edge).front());
    }
    edges_.push_back(edge);
    cost_ += graph_.cost(edge);
    part_count_ -= graph_.rank(edge);
    return true;
  }

  [[nodiscard]] int part_count() const { return part_count_; }
  int part_of(int vertex) { return parts_.find(vertex); }
  [[nodiscard]] const std::vector<int>& edges() const { return edges_; }
  [[nodiscard]] Length cost() const { return cost_; }

  /// Exists only if the forest spans the graph.
  [[nodiscard]] Selection selection() const {
    return part_count_ == 1 ? Selection{edges_, cost_} : Selection{};
  }

 private:
  const Hypergraph& graph_;
  DisjointSets parts_;
  std::vector<int> seen_at_;
  int clock_ = 0;
  int part_count_;
  std::vector<int> edges_;
  Length cost_ = 0;
};

}  // namespace leaf::solver
