// The search within one block.
//
// 1. Tighten the root's relaxation. If its bound only creeps, branch beside it: cuts close many
//    small gaps at once, but one branch may close what takes them dozens of rounds.
// 2. Decide the edges whose reduced cost exceeds the gap, and branch on the others.
// 3. If that takes long, try the dynamic program for narrow graphs; or, if most edges are decided,
//    reduce what remains and search it afresh, as it usually falls into small blocks.
//
// A main search that takes long also keeps improving its tree, one window at a time.
#pragma once

#include <memory>
#include <optional>

#include "reference_solver/search/branch_tree.hpp"
#include "reference_solver/search/root.hpp"
#include "reference_solver/search/scouts.hpp"
#include "reference_solver/search/split_search.hpp"

namespace leaf {

/// The members mean what they do in SplitSearch.
class BlockSearch {
 public:
  BlockSearch(const Hypergraph& graph, Subtours hints, Role role, const Deadline& deadline);

  void advance(Length cutoff);

  [[nodiscard]] Length bound() const { return bound_; }
  [[nodiscard]] const Selection& best() const { return best_; }
  [[nodiscard]] std::int64_t work() const;

 private:
  [[nodiscard]] Length cutoff() const { return std::min(cutoff_, best_.cost); }
  [[nodiscard]] std::int64_t branching_work() const;
  void raise_bound(Length bound);
  void prove();
  void tighten_root();
  void race();
  void try_as_narrow();
  void decide_edges();
  void restart_if_due();
  void close_gap();

  const Hypergraph& graph_;
  Subtours hints_;
  Role role_;
  const Deadline& deadline_;
  Scouts scouts_;

  Length cutoff_ = unreachable;
  Length bound_ = 0;
  Selection best_;
  Choices choices_;

  std::optional<GreedyTree> greedy_;
  std::optional<Root> root_;
  // The root's work when the tree began beside it, or 0 if the tree began after it.
  std::int64_t race_start_ = 0;
  std::optional<BranchTree> tree_;
  std::unique_ptr<SplitSearch> remainder_;
  std::int64_t next_narrow_work_ = 1'000'000;
  std::int64_t past_work_ = 0;
};

}  // namespace leaf
