// The open nodes of a branch-and-cut search, taken by least bound.
//
// The work is dealt to a fixed number of branchers, in rounds that are measured in pivots and not
// in time. Threads only decide whether the branchers of a round run side by side, so the search is
// the same for any number of them.
#pragma once

#include <memory>
#include <vector>

#include "reference_solver/search/brancher.hpp"

namespace leaf::solver {

class BranchTree {
 public:
  /// `root` has been solved, and may have grown since.
  BranchTree(const Hypergraph& graph, const Relaxation& root, const Context& context);

  /// Runs one round, which may improve `best`.
  void advance(const Choices& root, Length cutoff, Selection& best);

  /// No tree costs less, other than those that reach a cutoff that was given.
  [[nodiscard]] Length bound() const;

  [[nodiscard]] std::int64_t work() const;

 private:
  const Context& context_;
  std::vector<std::unique_ptr<Brancher>> branchers_;
  // By falling estimate.
  std::vector<Node> open_;
};

}  // namespace leaf::solver
