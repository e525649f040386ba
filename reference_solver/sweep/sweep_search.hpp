// Sweeps a block to and fro, ever wider, until one sweep drops nothing and so ends the search.
//
// It first solves a relaxation of its own for prices, as a sweep cannot follow the slack of cuts.
// Several orders then compete in narrow sweeps, and the half with the better bounds goes on.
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

  /// Whether a wider sweep would take too much memory.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  /// No tree of interest costs less.
  [[nodiscard]] Length bound() const { return priced_ ? priced_->cost_with(least_excess_) : 0; }
  /// Comparable with LinearProgram::work().
  [[nodiscard]] std::int64_t work() const { return work_ / work_ratio_; }

 private:
  // An order to be swept next, and what is known of it and of its reverse.
  struct Order {
    std::vector<int> vertices;
    Floors floors;
    Floors opposite_floors;
    Amount least_excess = 0;
    std::size_t bytes_per_forest = 0;
  };

  void find_prices(Length cutoff);
  void start_sweep(const Choices& choices, Length cutoff);
  void end_sweep(std::size_t most_bytes);

  const Hypergraph& graph_;
  const Context& context_;
  std::optional<Relaxation> relaxation_;
  std::optional<PricedGraph> priced_;
  int stalled_rounds_ = 0;

  std::vector<Order> orders_;
  std::size_t width_;
  // Those done at this width.
  std::size_t sweeps_ = 0;
  std::optional<Sweep> sweep_;

  Amount least_excess_ = 0;
  // In the units of a sweep.
  std::int64_t work_ = 0;
  std::int64_t work_ratio_;
  bool has_given_up_ = false;
};

}  // namespace leaf::solver
