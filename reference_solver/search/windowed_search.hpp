// Branch-and-cut, and beside it a search of windows of its best tree once the proof takes long.
#pragma once

#include "reference_solver/search/branch_and_cut.hpp"
#include "reference_solver/search/large_neighbourhood_search.hpp"

namespace leaf::solver {

class WindowedSearch {
 public:
  /// Only a main search has windows.
  WindowedSearch(const Hypergraph& graph, Subtours hints, Role role, const Context& context);

  /// One step of the proof, and a batch of windows if they are due.
  void advance();

  BranchAndCut& proof() { return proof_; }
  [[nodiscard]] const BranchAndCut& proof() const { return proof_; }
  /// That of both.
  [[nodiscard]] std::int64_t work() const { return proof_.work() + windows_.work(); }

 private:
  Role role_;
  BranchAndCut proof_;
  LargeNeighbourhoodSearch windows_;
};

}  // namespace leaf::solver
