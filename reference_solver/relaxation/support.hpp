#pragma once

#include <vector>

#include "reference_solver/relaxation/subtour.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf {

/// The edges that a solution of the relaxation uses, as a graph of their own.
class Support {
 public:
  Support(const Hypergraph& graph, const std::vector<double>& values);

  [[nodiscard]] const Hypergraph& graph() const { return graph_; }
  [[nodiscard]] double value(int edge) const { return values_[edge]; }

  [[nodiscard]] bool violates(const Subtour& set);

 private:
  std::vector<double> values_;
  Hypergraph graph_;
  // The slack of the set of all vertices.
  double missing_merges_;
  std::vector<int> hits_;
  std::vector<int> touched_;
};

}  // namespace leaf
