// The reduced costs, and the choice of the variable that enters the basis.
//
// As the multipliers move along a row of the basis's inverse, reduced costs pass through zero one
// by one. While the leaving variable would still be out of bounds, each such variable is just
// flipped to its other bound, and the first that cannot be enters. Near ties go to the largest
// pivot (Harris, 1973).
#pragma once

#include <optional>
#include <vector>

#include "reference_solver/simplex/program.hpp"
#include "reference_solver/simplex/sparse.hpp"

namespace leaf::solver::simplex {

/// Smaller reduced costs count as zero.
constexpr double dual_tolerance = 1e-7;

class RatioTest {
 public:
  /// Starts afresh, from the variables that are neither basic nor fixed. Each must then be placed.
  void reset(const Coefficients& columns, const std::vector<Variable>& variables, int row_count);

  /// Notes a variable that is not basic, at one of its bounds.
  void place(int variable, const Variable& placed, double reduced_cost,
             std::span<const Coefficient> column);

  /// The entering variable and its pivot, for a basic variable that is `excess` above its upper
  /// bound or, if that is negative, below its lower one. Nothing if no variable can mend that.
  std::optional<Entry> choose(const SparseVector& inverse_row, double excess);

  /// The variables that the last choice passed over.
  [[nodiscard]] const std::vector<int>& flips() const { return flips_; }

  /// Makes the last choice basic. Returns the reduced cost of the variable that leaves.
  double take(Entry entering);

  [[nodiscard]] double reduced_cost(int variable) const { return prices_[variable].reduced_cost; }

 private:
  struct Price {
    double reduced_cost = 0;
    float range = 0;
    // 1 at the lower bound and -1 at the upper, or 0 if it is basic or fixed.
    signed char direction = 0;
    bool is_in_rows = false;
  };

  // A reduced cost reaches zero after a step of `room` / `rate`.
  struct Breakpoint {
    int variable;
    float range;
    double rate;
    double room;
    // Only worked out for sorting.
    double ratio;
  };

  void compute_pivot_row(const SparseVector& inverse_row);
  static std::span<Breakpoint> nearest_group(std::span<Breakpoint> points, bool is_sorted);

  std::vector<Price> prices_;
  // Only with the variables that have been free to move since the reset.
  Coefficients rows_;

  // All zero between calls.
  std::vector<double> sums_;
  // Written without branches, so they keep their full size.
  SparseVector pivot_row_;
  std::size_t pivot_row_size_ = 0;
  std::vector<Breakpoint> breakpoints_;
  std::vector<int> flips_;
};

}  // namespace leaf::solver::simplex
