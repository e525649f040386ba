// Gaussian elimination of a sparse square matrix. Pivots are chosen to make little fill (Markowitz,
// 1957), among entries that are at least a tenth of the largest in their column.
#pragma once

#include <array>
#include <limits>
#include <vector>

#include "reference_solver/simplex/program.hpp"
#include "reference_solver/simplex/sparse.hpp"

namespace leaf::solver::simplex {

class Elimination {
 public:
  /// Eliminates the matrix whose column k is `matrix[chosen[k]]`.
  Elimination(const Coefficients& matrix, std::span<const int> chosen);

  /// In order. There are fewer than columns if the matrix is singular.
  [[nodiscard]] const std::vector<MatrixEntry>& pivots() const { return pivots_; }
  /// `value` times the pivot row of `column` was taken from `row`.
  [[nodiscard]] const std::vector<MatrixEntry>& multipliers() const { return multipliers_; }
  /// What else each pivot row held in its turn.
  [[nodiscard]] const std::vector<MatrixEntry>& remainders() const { return remainders_; }

 private:
  // Rows or columns by their number of entries. One is listed anew whenever that changes, and the
  // stale copies are thrown out as they are met.
  struct Lines {
    // Denser lines share the last bucket: they are never among the best pivots.
    static constexpr int largest_bucket = 24;

    void recount(int line, int count);
    template <typename Visit>
    void visit(int count, Visit visit);

    // 0 once it is eliminated.
    std::vector<int> counts;
    std::array<std::vector<int>, largest_bucket + 1> buckets;
  };

  struct Candidate {
    MatrixEntry pivot{-1, -1, 0};
    std::int64_t fill = std::numeric_limits<std::int64_t>::max();
  };

  void load(const Coefficients& matrix, std::span<const int> chosen);
  Candidate choose_pivot();
  void consider(int column, int only_row, Candidate& best) const;
  void eliminate(MatrixEntry pivot);
  void subtract_from(int column, double factor);

  PooledLists<Entry> columns_;
  // The columns in which each row has, or once had, an entry.
  PooledLists<int> rows_;
  Lines row_lines_;
  Lines column_lines_;

  // The pivot column divided by the pivot, and each row's position in it or -1.
  SparseVector pivot_column_;
  std::vector<int> positions_;
  std::vector<char> is_met_;

  std::vector<MatrixEntry> pivots_;
  std::vector<MatrixEntry> multipliers_;
  std::vector<MatrixEntry> remainders_;
};

}  // namespace leaf::solver::simplex
