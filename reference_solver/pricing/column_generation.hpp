// A bound, and the long combs that matter, for a yard with too many combs to list.
//
// Each round solves the subtour relaxation on the combs so far, and prices all the others by its
// multipliers. The bound is that of relaxation/prices.hpp, taken for the canonical optimum, so ties
// lose nothing. Its short pieces are all listed, and together cost no less than all the negative
// ones. Each long one has a root and a direction of its own, since two spines that left a pile the
// same way would overlap; and only so many fit into a tree. So together they cost no less than that
// many of the cheapest roots.
//
// A piece with a positive reduced cost raises that bound by as much. So if the optimum is at most
// some length, each of its pieces costs at most that length less the bound.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/pricing/comb_pricing.hpp"
#include "reference_solver/relaxation/relaxation.hpp"

namespace leaf::solver {

class ColumnGeneration {
 public:
  /// `short_trees` are the candidates of up to `most_short_piles`, which is at least 4. The piles
  /// and the context must outlive it.
  ColumnGeneration(const std::vector<Cell>& piles, std::vector<FullTree> short_trees,
                   std::size_t most_short_piles, const Context& context);

  /// One round, unless is_finished().
  void advance();

  /// Whether more rounds would change little of the trees, or of the bound too.
  [[nodiscard]] bool has_settled() const { return has_settled_ || is_finished_; }
  [[nodiscard]] bool is_finished() const { return is_finished_ || context_.deadline.has_passed(); }

  /// No tree is shorter, in moves; 0 before the first round.
  [[nodiscard]] Length bound() const;
  /// The short ones, and the long ones so far.
  [[nodiscard]] const std::vector<FullTree>& trees() const { return trees_; }
  [[nodiscard]] Subtours hints() const;

  struct Shortlist {
    std::vector<FullTree> trees;
    /// If the canonical optimum is shorter than this, all its pieces are among the trees.
    Length complete_below = 0;
  };

  /// For a search below `cutoff` moves. If that needs too many trees, the cheapest of them.
  [[nodiscard]] Shortlist shortlist(Length cutoff) const;

 private:
  Prices solve_relaxation();
  bool add_combs(std::vector<RootPrice> roots, const Prices& prices);

  const std::vector<Cell>& piles_;
  Bottlenecks bottlenecks_;
  // The short ones come first.
  std::vector<FullTree> trees_;
  std::size_t short_count_;
  std::size_t most_short_piles_;
  const Context& context_;
  std::optional<CombGraph> graph_;

  // Of the last round.
  std::unique_ptr<Hypergraph> hypergraph_;
  std::unique_ptr<Relaxation> relaxation_;
  // What the relaxation gives for the combs so far.
  double estimate_ = 0;
  // A bound is of use to a shortlist only with the prices that gave it.
  struct Round {
    Prices prices;
    Prices::Amount bound;
  };
  std::optional<Round> best_;
  int rounds_ = 0;
  bool has_settled_ = false;
  bool is_finished_ = false;
};

}  // namespace leaf::solver
