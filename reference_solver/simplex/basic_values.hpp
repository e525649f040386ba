// The values of the basic variables, by slot, and the choice of the one that leaves the basis: the
// furthest out of its bounds, relative to the length of its row of the basis's inverse. That is
// dual steepest edge (Forrest and Goldfarb, 1992).
#pragma once

#include <algorithm>
#include <vector>

#include "reference_solver/simplex/program.hpp"
#include "reference_solver/simplex/sparse.hpp"

namespace leaf::solver::simplex {

class BasicValues {
 public:
  struct Basic {
    /// -1 if the slot is not in use.
    int variable = -1;
    // Its position among the infeasible slots, or -1.
    int infeasible_index = -1;
    double value = 0;
    double weight = 1;
    float lower = 0;
    float upper = 0;

    /// Above its upper bound; negative below its lower one.
    [[nodiscard]] double excess() const {
      return value - std::min<double>(std::max<double>(value, lower), upper);
    }
  };

  void reset(int slots);
  void insert(int slot, int variable, const Variable& inserted, double value);
  void remove(int slot);
  void fix(int variable, double value);

  /// Adds `factor` times `change` to the values.
  void move(const SparseVector& change, double factor);

  /// The weights after a pivot in a row of the inverse whose squared length is `weight`. `overlaps`
  /// has that row's product with each other. Both vectors are by falling slot.
  void update_weights(const SparseVector& column, const SparseVector& overlaps, double pivot,
                      double weight);

  /// -1 if every value is within its bounds.
  [[nodiscard]] int choose_leaving() const;

  [[nodiscard]] const std::vector<Basic>& all() const { return basics_; }

 private:
  void update_infeasibility(int slot);

  std::vector<Basic> basics_;
  // The slots that are out of bounds, and the merit of each.
  std::vector<int> infeasible_slots_;
  std::vector<float> merits_;
};

}  // namespace leaf::solver::simplex
