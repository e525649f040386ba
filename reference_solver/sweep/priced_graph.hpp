// A graph with prices, by which the cost of any spanning tree is exactly a base plus an *excess*:
//
//   sum of y(S) × slack(S)  +  sum of the edges' regrets,
//
// where the slack of a set is how far the tree's merges within it fall short of |S| - 1. An edge's
// regret is its reduced cost if it is taken and that is positive, and the opposite if it is left
// and that is negative. No term is negative, so those that part of a tree settles bound the whole.
#pragma once

#include <vector>

#include "reference_solver/relaxation/prices.hpp"

namespace leaf::solver {

using Amount = Prices::Amount;

/// More than any tree has.
constexpr Amount endless_excess = unreachable * Prices::unit;

class PricedGraph {
 public:
  /// `graph` must outlive it.
  PricedGraph(const Hypergraph& graph, Prices prices);

  [[nodiscard]] const Hypergraph& graph() const { return *graph_; }
  [[nodiscard]] const Prices& prices() const { return prices_; }
  [[nodiscard]] std::span<const int> sets_at(int vertex) const { return sets_at_[vertex]; }
  [[nodiscard]] Amount reduced_cost(int edge) const { return reduced_costs_[edge]; }
  [[nodiscard]] Amount base() const { return base_; }

  /// The least excess of a tree that is not cheaper than `cutoff`, for costs are whole.
  [[nodiscard]] Amount ceiling(Length cutoff) const {
    return (cutoff - 1) * Prices::unit - base_ + 1;
  }
  /// The least cost of a tree with this much excess.
  [[nodiscard]] Length cost_with(Amount excess) const {
    return std::max<Length>((base_ + excess + Prices::unit - 1) / Prices::unit, 0);
  }

  /// Those that may be in a tree cheaper than `cutoff`, or have a regret if they are not; by rising
  /// reduced cost.
  [[nodiscard]] std::vector<int> live_edges(const Choices& choices, Length cutoff) const;

 private:
  const Hypergraph* graph_;
  Prices prices_;
  IndexLists sets_at_;
  std::vector<Amount> reduced_costs_;
  Amount base_;
};

}  // namespace leaf::solver
