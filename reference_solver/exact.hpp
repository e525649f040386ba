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

/// If the deadline passes, the best solution so far with its true bound. Otherwise an optimal one,
/// which depends on the piles and their order alone.
Solution solve_exact(const std::vector<Cell>& piles, const SearchOptions& options);

}  // namespace leaf
