// The basis of a linear program as a product LU of triangular matrices, for solving with it.
//
// Each basic column has a slot: at first its turn in the elimination. An exchange (Forrest and
// Tomlin, 1972) retires the old column's slot and opens a new one after all others, which adds a
// row to L and a column to U. So every solve is two sweeps over the slots. A sweep visits only the
// values that are not zero, which matters here: most sums of these small whole numbers cancel.
#pragma once

#include <vector>

#include "reference_solver/simplex/program.hpp"
#include "reference_solver/simplex/sparse.hpp"

namespace leaf::solver::simplex {

/// In a smaller basis, handing work to another thread costs more than it saves.
constexpr int least_rows_for_threads = 200;

class BasisFactors {
 public:
  /// The result of a solve.
  struct alignas(64) Solved {
    SparseVector values;
    /// After the first sweep, for exchange().
    SparseVector halfway;
    Accumulator sum;
  };

  /// Returns the column in each slot. Where `basis` is singular, the rows' own variables stand in.
  std::vector<int> factorize(const Coefficients& columns, const std::vector<int>& basis);

  /// Solves B x = `by_row`; x is by slot.
  void solve(std::span<const Entry> by_row, Solved& x) const;
  /// Solves y B = `by_slot`; y is by row.
  void solve_transposed(std::span<const Entry> by_slot, Solved& y) const;

  /// Replaces the column in `slot`, and returns the new one's slot. `row` is solved for the slot's
  /// unit vector, `column` is the new column solved, and `pivot` is its value in that slot.
  int exchange(int slot, const Solved& row, const Solved& column, double pivot);

  /// Slots stay below this until the next factorization.
  [[nodiscard]] int slot_limit() const {
    return row_count_ + row_count_ / rows_per_spare_slot + least_spare_slots;
  }
  [[nodiscard]] int exchange_count() const { return slot_count_ - row_count_; }
  /// Whether factorizing afresh is now better than another exchange.
  [[nodiscard]] bool needs_refactorization() const;

 private:
  // Room for exchanges. Sweeps slow down with the slots, and a small basis must still get a fair
  // run.
  static constexpr int rows_per_spare_slot = 8;
  static constexpr int least_spare_slots = 200;
  // Once exchanges have added as many entries as fresh factors have, and this many more, they
  // cost the solves more than factorizing does.
  static constexpr std::size_t least_added_entries = 200;

  int row_count_ = 0;
  int slot_count_ = 0;
  std::vector<int> slot_of_row_;
  std::vector<int> row_of_slot_;
  // Without their diagonals, by slot.
  SparseMatrix lower_;
  SparseMatrix upper_;
  // Of the diagonal of U. A retired slot has 0, which discards whatever a sweep leaves there.
  std::vector<double> reciprocals_;
  std::size_t fresh_entries_ = 0;
  std::size_t added_entries_ = 0;
};

}  // namespace leaf::solver::simplex
