#pragma once

#include <vector>

#include "reference_solver/geometry/walk.hpp"

namespace leaf {

struct Solution {
  /// In the order in which they are played.
  std::vector<Walk> walks;
  /// No valid solution has fewer moves.
  Length lower_bound = 0;

  [[nodiscard]] Length moves() const { return total_length(walks); }
  [[nodiscard]] bool is_optimal() const { return moves() == lower_bound; }
};

}  // namespace leaf
