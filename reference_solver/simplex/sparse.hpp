// Sparse vectors and matrices.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "reference_solver/simplex/pooled_lists.hpp"

namespace leaf::solver::simplex {

/// Anything smaller is what rounding left of a zero.
constexpr double negligible = 1e-11;

struct Entry {
  int index;
  double value;
};

using SparseVector = std::vector<Entry>;

struct MatrixEntry {
  int row;
  int column;
  double value;
};

/// Stored both ways.
struct SparseMatrix {
  PooledLists<Entry> rows;
  PooledLists<Entry> columns;

  void assign(int row_count, int column_count, std::span<const MatrixEntry> entries) {
    std::vector<int> row_sizes(row_count);
    std::vector<int> column_sizes(column_count);
    for (const MatrixEntry& entry : entries) {
      ++row_sizes[entry.row];
      ++column_sizes[entry.column];
    }
    rows.reset(row_sizes);
    columns.reset(column_sizes);
    for (const MatrixEntry& entry : entries) {
      rows.add_within_room(entry.row, {entry.column, entry.value});
      columns.add_within_room(entry.column, {entry.row, entry.value});
    }
  }

  void add(MatrixEntry entry) {
    rows.add(entry.row, {entry.column, entry.value});
    columns.add(entry.column, {entry.row, entry.value});
  }
};

/// A sum of sparse vectors. A bit marks each index that is in use, so reading the sum in order
/// costs a step for each entry and one for each 64 indexes.
class Accumulator {
 public:
  /// It must be empty.
  void resize(int size) {
    values_.resize(size);
    marks_.resize((size + word_bits - 1) / word_bits);
  }

  void add(int index, double value) {
    values_[index] += value;
    marks_[static_cast<unsigned>(index) / word_bits] |= bit(index);
  }

  void add(std::span<const Entry> vector, double factor) {
    for (const auto [index, value] : vector) {
      add(index, value * factor);
    }
  }

  /// Empties it into `take(index, value)` by rising index. `take` may add at higher indexes.
  template <typename Take>
  void drain_upwards(Take take) {
    for (int word = 0; word < std::ssize(marks_); ++word) {
      while (marks_[word] != 0) {
        hand_over(word, std::countr_zero(marks_[word]), take);
      }
    }
  }

  /// The same by falling index. `take` may add at lower indexes.
  template <typename Take>
  void drain_downwards(Take take) {
    for (int word = static_cast<int>(marks_.size()) - 1; word >= 0; --word) {
      while (marks_[word] != 0) {
        hand_over(word, word_bits - 1 - std::countl_zero(marks_[word]), take);
      }
    }
  }

 private:
  static constexpr int word_bits = 64;

  static std::uint64_t bit(int index) {
    return std::uint64_t{1} << (static_cast<unsigned>(index) % word_bits);
  }

  template <typename Take>
  void hand_over(int word, int position, Take& take) {
    marks_[word] ^= bit(position);
    const int index = word * word_bits + position;
    if (const double value = std::exchange(values_[index], 0); std::abs(value) > negligible) {
      take(index, value);
    }
  }

  std::vector<double> values_;
  std::vector<std::uint64_t> marks_;
};

}  // namespace leaf::solver::simplex
