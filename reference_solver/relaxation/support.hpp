#pragma once

#include <vector>

#include "reference_solver/relaxation/subtour.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

/// The edges that a solution of the relaxation uses, as a graph of their own.
class Support {
 public:
  Support(const Hypergraph& graph, const std::vector<double>& values);

  [[nodiscard]] const Hypergraph& graph() const { return graph_; }
  [[nodiscard]] double value(int edge) const { return values_[edge]; }
  /// The slack of the set of all vertices.
  [[nodiscard]] double missing_merges() const { return missing_merges_; }

 private:
  std::vector<double> values_;
  Hypergraph graph_;
  double missing_merges_;
};

/// Tests constraints against a solution. Each thread needs its own.
class ViolationTest {
 public:
  explicit ViolationTest(const Support& support)
      : support_(support), hits_(support.graph().edge_count()), touched_(hits_.size() + 1) {}

  [[nodiscard]] bool is_violated(const Subtour& set);

 private:
  const Support& support_;
  std::vector<int> hits_;
  std::vector<int> touched_;
};

}  // namespace leaf::solver
