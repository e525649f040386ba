// A shortest rectilinear Steiner tree, with a proof. docs/solver.md explains the method.
#pragma once

#include <functional>
#include <vector>

#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/solution.hpp"

namespace leaf {

struct SearchOptions {
  Deadline deadline;
  int threads = 1;
  /// Called often, on the caller's thread, with the best moves and lower bound so far.
  std::function<void(Length moves, Length lower_bound)> on_progress;
};

/// The best solution that was found, with its true bound. It is optimal unless the deadline passes,
/// or the yard has more candidates than the search has memory for. In that case it may end early,
/// and more time would not help. A search that ends before its deadline depends on the piles and
/// their order alone.
Solution solve_exact(const std::vector<Cell>& piles, const SearchOptions& options);

}  // namespace leaf
