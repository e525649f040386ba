#include "reference_solver/simplex/elimination.hpp"

#include <algorithm>
#include <numeric>

namespace leaf::solver::simplex {
namespace {

// Threshold pivoting: a smaller pivot would magnify rounding errors.
constexpr double least_share_of_column = 0.1;
// A column with no larger entry counts as singular.
constexpr double least_elimination_pivot = 1e-8;
// The sparsest few lines nearly always hold a pivot as good as the best.
constexpr int most_lines_searched = 4;

}  // namespace

inline void Elimination::Lines::recount(int line, int count) {
  const int bucket = std::min(count, largest_bucket);
  if (bucket != std::min(std::exchange(counts[line], count), largest_bucket) && bucket > 0) {
    buckets[bucket].push_back(line);
  }
}

// Calls `visit` for the lines in one bucket while it returns true.
template <typename Visit>
void Elimination::Lines::visit(int count, Visit visit) {
  std::vector<int>& bucket = buckets[count];
  for (std::size_t next = bucket.size(); next-- > 0;) {
    if (std::min(counts[bucket[next]], largest_bucket) != count) {
      bucket[next] = bucket.back();
      bucket.pop_back();
    } else if (!visit(bucket[next])) {
      return;
    }
  }
}

Elimination::Elimination(const Coefficients& matrix, std::span<const int> chosen) {
  load(matrix, chosen);
  for (Candidate best = choose_pivot(); best.pivot.row >= 0; best = choose_pivot()) {
    eliminate(best.pivot);
  }
}

// Columns with one entry are often most of them, and are eliminated on the way in.
void Elimination::load(const Coefficients& matrix, std::span<const int> chosen) {
  const int size = static_cast<int>(chosen.size());
  pivots_.reserve(size);
  std::vector<char> is_eliminated(size);
  std::vector<int> others;
  for (int column = 0; column < size; ++column) {
    const std::span<const Coefficient> entries = matrix[chosen[column]];
    if (entries.size() == 1 && std::exchange(is_eliminated[entries[0].index], 1) == 0) {
      pivots_.push_back({entries[0].index, column, static_cast<double>(entries[0].value)});
    } else {
      others.push_back(column);
    }
  }
  std::vector<int> sizes(size);
  for (const int column : others) {
    sizes[column] = matrix.size(chosen[column]);
  }
  columns_.reset(sizes);
  remainders_.reserve(std::reduce(sizes.begin(), sizes.end()));
  std::ranges::fill(sizes, 0);
  for (const int column : others) {
    for (const auto [row, value] : matrix[chosen[column]]) {
      if (is_eliminated[row] != 0) {
        remainders_.push_back({row, column, static_cast<double>(value)});
      } else {
        columns_.add_within_room(column, {row, static_cast<double>(value)});
        ++sizes[row];
      }
    }
  }
  rows_.reset(sizes);
  row_lines_.counts.resize(size);
  column_lines_.counts.resize(size);
  for (int line = 0; line < size; ++line) {
    for (const Entry& entry : columns_[line]) {
      rows_.add_within_room(entry.index, line);
    }
    row_lines_.recount(line, sizes[line]);
    column_lines_.recount(line, columns_.size(line));
  }
  positions_.assign(size, -1);
}

Elimination::Candidate Elimination::choose_pivot() {
  Candidate best;
  int searched = 0;
  for (int count = 1; count <= Lines::largest_bucket; ++count) {
    // Lines with fewer entries have all been searched, so no pivot makes less fill than this.
    const std::int64_t least_fill = std::int64_t{count - 1} * (count - 1);
    const auto goes_on = [&] {
      return best.fill > least_fill && (searched < most_lines_searched || best.pivot.row < 0);
    };
    column_lines_.visit(count, [&](int column) {
      consider(column, -1, best);
      ++searched;
      return goes_on();
    });
    if (!goes_on()) {
      break;
    }
    row_lines_.visit(count, [&](int row) {
      for (const int column : rows_[row]) {
        consider(column, row, best);
      }
      ++searched;
      return goes_on();
    });
    if (!goes_on()) {
      break;
    }
  }
  return best;
}

void Elimination::consider(int column, int only_row, Candidate& best) const {
  const std::int64_t others = column_lines_.counts[column] - 1;
  if (others < 0) {
    return;
  }
  double least = least_elimination_pivot;
  for (const Entry& entry : columns_[column]) {
    least = std::max(least, least_share_of_column * std::abs(entry.value));
  }
  for (const auto [row, value] : columns_[column]) {
    const std::int64_t fill = others * (row_lines_.counts[row] - 1);
    if (fill < best.fill && std::abs(value) >= least && (only_row < 0 || row == only_row)) {
      best = {{row, column, value}, fill};
    }
  }
}

void Elimination::eliminate(MatrixEntry pivot) {
  pivots_.push_back(pivot);
  pivot_column_.clear();
  for (const auto [row, value] : columns_[pivot.column]) {
    if (row != pivot.row) {
      positions_[row] = static_cast<int>(pivot_column_.size());
      pivot_column_.push_back({row, value / pivot.value});
      multipliers_.push_back({row, pivot.column, value / pivot.value});
    }
  }
  column_lines_.recount(pivot.column, 0);
  row_lines_.recount(pivot.row, 0);
  // Fill may move the row's list, so it is read by position.
  for (int position = 0; position < rows_.size(pivot.row); ++position) {
    const int column = rows_[pivot.row][position];
    if (column_lines_.counts[column] == 0) {
      continue;
    }
    const std::span<Entry> entries = columns_[column];
    const auto entry = std::ranges::find(entries, pivot.row, &Entry::index);
    if (entry == entries.end()) {
      continue;
    }
    const double value = entry->value;
    remainders_.push_back({pivot.row, column, value});
    columns_.remove(column, *entry);
    if (!pivot_column_.empty()) {
      subtract_from(column, value);
    }
    column_lines_.recount(column, columns_.size(column));
  }
  for (const Entry& entry : pivot_column_) {
    positions_[entry.index] = -1;
    row_lines_.recount(entry.index, row_lines_.counts[entry.index] - 1);
  }
}

void Elimination::subtract_from(int column, double factor) {
  is_met_.assign(pivot_column_.size(), 0);
  const std::span<Entry> entries = columns_[column];
  for (std::size_t next = entries.size(); next-- > 0;) {
    Entry& entry = entries[next];
    if (const int position = positions_[entry.index]; position >= 0) {
      is_met_[position] = 1;
      entry.value -= factor * pivot_column_[position].value;
      if (std::abs(entry.value) <= negligible) {
        row_lines_.recount(entry.index, row_lines_.counts[entry.index] - 1);
        columns_.remove(column, entry);
      }
    }
  }
  for (std::size_t position = 0; position < pivot_column_.size(); ++position) {
    if (const auto [row, multiplier] = pivot_column_[position]; is_met_[position] == 0) {
      columns_.add(column, {row, -factor * multiplier});
      rows_.add(row, column);
      row_lines_.recount(row, row_lines_.counts[row] + 1);
    }
  }
}

}  // namespace leaf::solver::simplex
