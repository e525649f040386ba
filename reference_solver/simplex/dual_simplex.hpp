// The dual simplex method.
//
// With finite bounds, any basis is dual feasible once the other variables sit at the right ends. So
// there is no first phase, and rows, columns and bounds may all change between solves. Nothing here
// has to be exact: what it finds is checked in integers (see relaxation/exact_bound.hpp).
#pragma once

#include <vector>

#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/simplex/basic_values.hpp"
#include "reference_solver/simplex/basis_factors.hpp"
#include "reference_solver/simplex/ratio_test.hpp"

namespace leaf::solver::simplex {

class DualSimplex {
 public:
  /// The last variables are the rows' own: for each row in turn, one that has a 1 in that row and
  /// no other entry. Bounds are whole numbers below 2^24.
  void load(std::vector<Variable> variables, const Coefficients& rows,
            std::vector<double> right_sides);

  /// Bounds and statuses may be changed between solves. Statuses that make no basis are mended.
  std::vector<Variable>& variables() { return variables_; }

  /// Stops early once the objective passes `limit`, after `most_pivots`, at the deadline, and if
  /// there is no solution or the arithmetic breaks down. Returns the number of pivots.
  int solve(double limit, int most_pivots, const Deadline& deadline);

  /// After a solve, fix() may hold variables at one of their bounds, and resume() then solves again
  /// without factorizing.
  void fix(int variable, bool is_at_upper);
  int resume(double limit, int most_pivots, const Deadline& deadline);

  /// Of the last solve, by variable and by row.
  [[nodiscard]] const std::vector<double>& values() const { return values_; }
  [[nodiscard]] const std::vector<double>& multipliers() const { return multipliers_; }

 private:
  void refactorize();
  void compute_missing_weights(const std::vector<int>& basis);
  void compute_multipliers();
  void place_nonbasics();
  void compute_values();
  void save_basics();
  void place(int variable, bool is_at_upper, double reduced_cost);
  bool pivot(int slot);
  std::optional<Entry> find_entering(int slot);
  void flip(std::span<const int> variables);

  [[nodiscard]] int row_count() const { return static_cast<int>(right_sides_.size()); }
  [[nodiscard]] int variable_count() const { return static_cast<int>(variables_.size()); }

  std::vector<Variable> variables_;
  Coefficients columns_;
  std::vector<double> right_sides_;

  BasisFactors factors_;
  BasicValues basics_;
  RatioTest ratio_test_;
  std::vector<double> values_;
  std::vector<double> multipliers_;
  double objective_ = 0;

  // Of one pivot: the leaving variable's row of the inverse, that row's product with each other
  // row, and the entering column solved.
  BasisFactors::Solved inverse_row_;
  BasisFactors::Solved overlaps_;
  BasisFactors::Solved column_;
  // For any other solve.
  SparseVector given_;
  BasisFactors::Solved solved_;
};

}  // namespace leaf::solver::simplex
