#include "reference_solver/simplex/basis_factors.hpp"

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/simplex/elimination.hpp"

namespace leaf::solver::simplex {

std::vector<int> BasisFactors::factorize(const Coefficients& columns,
                                         const std::vector<int>& basis) {
  row_count_ = slot_count_ = static_cast<int>(basis.size());
  const int capacity = slot_limit();
  const Elimination elimination(columns, basis);
  slot_of_row_.assign(row_count_, -1);
  row_of_slot_.clear();
  reciprocals_.assign(capacity, 1);
  std::vector<int> slot_of_column(row_count_, -1);
  std::vector<int> by_slot;
  for (const auto [row, column, value] : elimination.pivots()) {
    reciprocals_[by_slot.size()] = 1 / value;
    slot_of_row_[row] = slot_of_column[column] = static_cast<int>(by_slot.size());
    row_of_slot_.push_back(row);
    by_slot.push_back(basis[column]);
  }
  for (int row = 0; row < row_count_; ++row) {
    if (slot_of_row_[row] < 0) {
      slot_of_row_[row] = static_cast<int>(by_slot.size());
      row_of_slot_.push_back(row);
      by_slot.push_back(columns.count() - row_count_ + row);
    }
  }
  const auto store = [&](const std::vector<MatrixEntry>& found, SparseMatrix& factor) {
    std::vector<MatrixEntry> entries;
    entries.reserve(found.size());
    for (const auto [row, column, value] : found) {
      if (slot_of_column[column] >= 0) {
        entries.push_back({slot_of_row_[row], slot_of_column[column], value});
      }
    }
    factor.assign(capacity, capacity, entries);
  };
  parallel_invoke([&] { store(elimination.remainders(), upper_); },
                  [&] { store(elimination.multipliers(), lower_); },
                  row_count_ >= least_rows_for_threads);
  fresh_entries_ =
      basis.size() + elimination.remainders().size() + elimination.multipliers().size();
  added_entries_ = 0;
  return by_slot;
}

void BasisFactors::solve(std::span<const Entry> by_row, Solved& x) const {
  x.sum.resize(slot_limit());
  x.halfway.clear();
  x.values.clear();
  for (const auto [row, value] : by_row) {
    x.sum.add(slot_of_row_[row], value);
  }
  x.sum.drain_upwards([&](int slot, double value) {
    x.sum.add(lower_.columns[slot], -value);
    if (reciprocals_[slot] != 0) {
      x.halfway.push_back({slot, value});
    }
  });
  x.sum.add(x.halfway, 1);
  x.sum.drain_downwards([&](int slot, double value) {
    if (reciprocals_[slot] != 0) {
      value *= reciprocals_[slot];
      x.sum.add(upper_.columns[slot], -value);
      x.values.push_back({slot, value});
    }
  });
}

void BasisFactors::solve_transposed(std::span<const Entry> by_slot, Solved& y) const {
  y.sum.resize(slot_limit());
  y.halfway.clear();
  y.values.clear();
  y.sum.add(by_slot, 1);
  y.sum.drain_upwards([&](int slot, double value) {
    if (reciprocals_[slot] != 0) {
      value *= reciprocals_[slot];
      y.sum.add(upper_.rows[slot], -value);
      y.halfway.push_back({slot, value});
    }
  });
  y.sum.add(y.halfway, 1);
  y.sum.drain_downwards([&](int slot, double value) {
    y.sum.add(lower_.rows[slot], -value);
    if (slot < row_count_) {
      y.values.push_back({row_of_slot_[slot], value});
    }
  });
}

// The halfway row is the combination of U's rows that is zero in every column but the old one.
int BasisFactors::exchange(int slot, const Solved& row, const Solved& column, double pivot) {
  const int fresh = slot_count_++;
  const double reciprocal = std::exchange(reciprocals_[slot], 0);
  for (const auto [other, value] : row.halfway) {
    lower_.add({fresh, other, -value / reciprocal});
  }
  for (const auto [other, value] : column.halfway) {
    if (other != slot) {
      upper_.add({other, fresh, value});
    }
  }
  reciprocals_[fresh] = reciprocal / pivot;
  added_entries_ += row.halfway.size() + column.halfway.size();
  return fresh;
}

bool BasisFactors::needs_refactorization() const {
  return slot_count_ == slot_limit() || added_entries_ > fresh_entries_ + least_added_entries;
}

}  // namespace leaf::solver::simplex
