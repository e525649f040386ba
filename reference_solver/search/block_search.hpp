// The search within one block. docs/solver.md draws its phases, and how it calls itself.
//
// A main search that takes long also keeps improving its tree, one window at a time, and sweeps the
// block beside its own proof.
#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "reference_solver/search/branch_tree.hpp"
#include "reference_solver/search/large_neighbourhood_search.hpp"
#include "reference_solver/search/root.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/sweep/sweep_search.hpp"

namespace leaf::solver {

/// The members mean what they do in SplitSearch.
class BlockSearch {
 public:
  BlockSearch(const Hypergraph& graph, Subtours hints, Role role, const Deadline& deadline);

  /// `open_blocks` share the memory, this one included.
  void advance(Length cutoff, std::size_t open_blocks);

  [[nodiscard]] Length bound() const { return bound_; }
  [[nodiscard]] const Selection& best() const { return best_; }
  [[nodiscard]] std::int64_t work() const;

 private:
  // The block was small enough for the dynamic program.
  struct Solved {};
  // Setting up the root is left to the first step, which any thread may take.
  struct Unstarted {
    GreedyTree greedy;
    Subtours hints;
  };
  // Rounds of cuts tighten the root.
  struct Cutting {};
  // The root's bound only creeps, so branching runs beside it: cuts close many small gaps at once,
  // but one branch may close what takes them dozens of rounds.
  struct Racing {
    BranchTree tree;
    std::int64_t root_work_at_start;
  };
  // The root is finished. Its reduced costs decide most edges, and the others are branched on.
  struct Branching {
    BranchTree tree;
    bool began_on_unfinished_root;
  };
  // So many edges are decided that the rest is searched afresh, as it usually falls into blocks.
  struct Remainder {
    std::unique_ptr<SplitSearch> search;
  };

  [[nodiscard]] Length cutoff() const { return std::min(cutoff_, best_.cost); }
  /// Null unless the phase has one.
  [[nodiscard]] const BranchTree* tree() const;
  [[nodiscard]] BranchTree new_tree() const;
  void raise_bound(Length bound);
  void decide_edges();
  void race_with_sweeps(std::size_t most_bytes);
  void prove_and_improve();
  void prove();

  // Each takes one step. One that changes the phase must not touch its argument afterwards.
  void step(Solved& /*phase*/) {}
  void step(Unstarted& phase);
  void step(Cutting& phase);
  void step(Racing& phase);
  void step(Branching& phase);
  void step(Remainder& phase);

  const Hypergraph& graph_;
  Role role_;
  const Deadline& deadline_;
  LargeNeighbourhoodSearch neighbourhoods_;

  Length cutoff_ = unreachable;
  Length bound_ = 0;
  Selection best_;
  Choices choices_;

  // From Cutting on.
  std::optional<Root> root_;
  std::variant<Solved, Unstarted, Cutting, Racing, Branching, Remainder> phase_;
  // That of trees which were given up.
  std::int64_t past_work_ = 0;

  std::optional<SweepSearch> sweeps_;
  // The work that they may have done by now, and that the rest may.
  std::int64_t sweep_allowance_ = 0;
  std::int64_t proof_allowance_ = 0;
};

}  // namespace leaf::solver
