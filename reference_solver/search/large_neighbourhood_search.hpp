// Large-neighbourhood search: fix most of a tree, and search the rest exactly. It proves nothing; a
// better tree lets the main search discard more.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/selection/hypergraph.hpp"

namespace leaf::solver {

class LargeNeighbourhoodSearch {
 public:
  LargeNeighbourhoodSearch(const Hypergraph& graph, const Context& context);

  /// Keeps the whole edges of a relaxed solution, and searches the rest, as RENS does.
  [[nodiscard]] Selection round_off(const std::vector<double>& values, const Choices& choices,
                                    Length cutoff) const;

  /// Whether improve() has had less than its share, beside this much work on the proof.
  [[nodiscard]] bool is_due(std::int64_t proof_work) const;

  /// Searches windows of the tree afresh, guided by a relaxed solution. It also accepts trees of
  /// equal cost, to cross plateaus.
  void improve(Selection& tree, const std::vector<double>& values);

  /// That of improve().
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Report {
    Selection tree;
    std::int64_t work = 0;
    bool is_finished = false;
  };

  [[nodiscard]] Report search(const Choices& choices, Length cutoff, std::int64_t budget) const;
  [[nodiscard]] Report search_window(const Selection& tree, const std::vector<double>& values,
                                     std::minstd_rand random) const;

  const Hypergraph& graph_;
  const Context& context_;
  std::minstd_rand random_;
  int window_size_;
  std::int64_t work_ = 0;
  std::int64_t work_at_last_gain_ = 0;
};

}  // namespace leaf::solver
