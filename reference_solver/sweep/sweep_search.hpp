// Sweeps a block to and fro, ever wider, until one sweep drops nothing and so ends the search.
//
// It first solves a relaxation of its own for prices, as a sweep cannot follow the slack of cuts.
// Several orders then compete in narrow sweeps, side by side, and the half with the better bounds
// goes on. An edge that any of them rules out is left out of all.
#pragma once

#include <optional>
#include <vector>

#include "reference_solver/sweep/sweep.hpp"

namespace leaf::solver {

class SweepSearch {
 public:
  /// The graph and the context must outlive it.
  SweepSearch(const Hypergraph& graph, const Subtours& hints, const Context& context);

  /// Takes one short step, which may improve `best`. Only trees that are cheaper than both that and
  /// `cutoff` are of interest, and they have no banned edge. Neither cost may ever rise.
  /// Sweeps widen only as far as fits into about `most_bytes`.
  void advance(const Choices& choices, Length cutoff, std::size_t most_bytes, Selection& best);

  /// Frees its forests, for other blocks to use.
  void give_up();
  /// Whether it was told to, or a wider sweep would take too much memory.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  [[nodiscard]] bool has_chosen_order() const { return orders_.size() == 1; }
  /// No tree of interest costs less.
  [[nodiscard]] Length bound() const { return priced_ ? priced_->cost_with(least_excess_) : 0; }
  /// Comparable with LinearProgram::work().
  [[nodiscard]] std::int64_t work() const;

 private:
  // What sweeps of an order in one direction have shown.
  struct Way {
    Floors floors;
    int whole_steps = 0;
    int seats = 0;
  };

  struct Order {
    // In the direction of the next sweep.
    std::vector<int> vertices;
    Way next;
    Way opposite;
    Amount least_excess = 0;

    void turn_round();
  };

  void find_prices(Length cutoff);
  void start_sweeps(Choices choices, Length cutoff);
  void end_sweeps();
  void clear_sweeps();
  [[nodiscard]] bool is_way_back_needed(Length cutoff, std::size_t most_bytes) const;
  void widen(std::size_t most_bytes);

  const Hypergraph& graph_;
  const Context& context_;
  std::optional<Relaxation> relaxation_;
  std::optional<PricedGraph> priced_;
  int stalled_rounds_ = 0;

  std::vector<Order> orders_;
  std::size_t width_;
  // The most that the sweeps at this width have taken together.
  std::size_t bytes_ = 0;
  bool is_on_way_back_ = false;
  // One for each order, or none.
  std::vector<Sweep> sweeps_;

  Amount least_excess_ = 0;
  Amount least_excess_at_last_width_ = 0;
  // By edge: that of the trees of interest that take it.
  std::vector<Amount> least_excess_with_;
  // Before the present sweeps, and in their units.
  std::int64_t past_work_ = 0;
  bool has_given_up_ = false;
};

}  // namespace leaf::solver
