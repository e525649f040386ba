// The search within one block. A main search that takes long is raced by sweeps, in laps of fixed
// work. After each lap, the two share their trees and bounds.
#pragma once

#include <optional>

#include "reference_solver/search/windowed_search.hpp"
#include "reference_solver/sweep/sweep_search.hpp"

namespace leaf::solver {

/// The members mean what they do in SplitSearch.
class BlockSearch {
 public:
  BlockSearch(const Hypergraph& graph, Subtours hints, Role role, const Context& context);

  /// `open_blocks` share the memory, this one included.
  void advance(Length cutoff, std::size_t open_blocks);

  [[nodiscard]] Length bound() const { return search_.proof().bound(); }
  [[nodiscard]] const Selection& best() const { return search_.proof().best(); }
  [[nodiscard]] std::int64_t work() const {
    return search_.proof().work() + (sweeps_ ? sweeps_->work() : 0);
  }

 private:
  [[nodiscard]] bool are_sweeps_due() const;
  /// For the next lap.
  std::int64_t shares_for(const SweepSearch& sweeps);
  void run_lap(SweepSearch& sweeps, std::size_t most_bytes);

  const Hypergraph& graph_;
  Role role_;
  const Context& context_;
  WindowedSearch search_;

  std::optional<SweepSearch> sweeps_;
  // The work that they may have done by now, and that the rest may.
  std::int64_t sweep_allowance_ = 0;
  std::int64_t search_allowance_ = 0;
  // By the sweeps, in a row.
  std::int64_t laps_led_ = 0;
};

}  // namespace leaf::solver
