// The subtour relaxation as a linear program.
//
// Row 0 may have slack at a high price, so the program is feasible for any forest, and every
// conclusion rests on an ExactBound, and none on the solver's word.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "reference_solver/relaxation/exact_bound.hpp"
#include "reference_solver/relaxation/subtour_rows.hpp"
#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/simplex/dual_simplex.hpp"

namespace leaf::solver {

struct Relaxed {
  /// For each edge. Values within a millionth of 0 or 1 are snapped to it.
  std::vector<double> values;
  ExactBound bound;
};

class LinearProgram {
 public:
  /// `penalty` is the price of a missing merge.
  LinearProgram(const Hypergraph& graph, Length penalty, const Deadline& deadline);
  /// The same rows and basis, on a solver of its own.
  LinearProgram(const LinearProgram& other);
  /// The same for `graph`, whose first edges are those of the other. That has no cuts.
  LinearProgram(const Hypergraph& graph, const LinearProgram& other);
  LinearProgram& operator=(const LinearProgram&) = delete;

  [[nodiscard]] const SubtourRows& rows() const { return rows_; }
  bool add_row(std::shared_ptr<const Subtour> set);
  void add_cut(SubtourRow cut);
  std::vector<std::shared_ptr<const Subtour>> remove_idle_rows(int solves);

  /// Drops an edge that all later choices will ban.
  void discard(int edge);

  /// Only edges that look promising are columns. This adds those that the last solve would have
  /// liked, and is false if there are none.
  bool add_columns(const Relaxed& last);
  void remove_costly_columns(const Relaxed& last);

  /// Stops early on reaching `cutoff` or the deadline. If the taken edges close a cycle, the bound
  /// still holds, but the values mean nothing.
  Relaxed solve(const Choices& choices, Length cutoff);

  /// What the last solve, which had no cuts, charges for a merge within the set of each row. That
  /// of row 0 is negative: it is what any merge is worth.
  [[nodiscard]] std::vector<double> set_prices() const;

  /// Strong branching: what a few pivots from the last solve achieve if `edge` is banned, and if it
  /// is taken. The edge has a value in that solve, and `choices` are that solve's or narrower.
  std::array<ExactBound, 2> strong_branch(const Choices& choices, int edge, Length cutoff,
                                          int pivots);

  /// A measure of the time spent so far that is the same on every run.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  std::vector<simplex::Variable> lay_out_columns();
  void load();
  void count_work(int pivots);
  void set_basis();
  void save_basis();

  const Hypergraph& graph_;
  Length penalty_;
  const Deadline& deadline_;
  SubtourRows rows_;
  Choices discards_;
  Choices choices_;
  // Nothing for an edge that is not a column.
  std::vector<std::optional<simplex::BasisStatus>> columns_;

  simplex::DualSimplex simplex_;
  // These are members only to keep their memory.
  simplex::Coefficients matrix_;
  std::array<simplex::DualSimplex, 2> trial_simplexes_;

  bool is_loaded_ = false;
  // What each of the solver's columns stands for: first edges, and then the slacks of rows.
  std::vector<int> loaded_edges_;
  std::vector<int> slack_columns_;
  std::int64_t work_ = 0;
};

}  // namespace leaf::solver
