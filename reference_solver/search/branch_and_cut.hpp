// The proof within one block, as a machine of phases. docs/solver.md draws them, and how the last
// calls the search again.
#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "reference_solver/search/branch_tree.hpp"
#include "reference_solver/search/root.hpp"
#include "reference_solver/search/split_search.hpp"

namespace leaf::solver {

/// The members mean what they do in SplitSearch.
class BranchAndCut {
 public:
  BranchAndCut(const Hypergraph& graph, Subtours hints, Role role, const Context& context);

  /// Takes one step.
  void advance();

  /// What other searches of the block have found. A bound need only hold for trees below cutoff().
  void lower_cutoff(Length cutoff) { cutoff_ = std::min(cutoff_, cutoff); }
  void raise_bound(Length bound);
  /// Also takes a tree of equal cost.
  void offer(Selection tree);

  /// Only cheaper trees are of interest.
  [[nodiscard]] Length cutoff() const { return std::min(cutoff_, best_.cost); }
  [[nodiscard]] Length bound() const { return bound_; }
  [[nodiscard]] const Selection& best() const { return best_; }
  /// All trees of interest agree with these.
  [[nodiscard]] const Choices& choices() const { return choices_; }
  /// That of the root; null before the first step.
  [[nodiscard]] const Relaxation* relaxation() const {
    return root_ ? &root_->relaxation() : nullptr;
  }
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

  /// Null unless the phase has one.
  [[nodiscard]] const BranchTree* tree() const;
  [[nodiscard]] BranchTree new_tree() const;
  void decide_edges();

  // Each takes one step. One that changes the phase must not touch its argument afterwards.
  void step(Solved& /*phase*/) {}
  void step(Unstarted& phase);
  void step(Cutting& phase);
  void step(Racing& phase);
  void step(Branching& phase);
  void step(Remainder& phase);

  const Hypergraph& graph_;
  Role role_;
  const Context& context_;

  Length cutoff_ = unreachable;
  Length bound_ = 0;
  Selection best_;
  Choices choices_;

  // From Cutting on.
  std::optional<Root> root_;
  std::variant<Solved, Unstarted, Cutting, Racing, Branching, Remainder> phase_;
  // That of trees which were given up.
  std::int64_t past_work_ = 0;
};

}  // namespace leaf::solver
