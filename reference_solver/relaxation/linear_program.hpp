// The subtour relaxation on COIN-OR Clp: the only code that touches it.
//
// Row 0 may have slack at a high price, so the program is always feasible, and every conclusion
// rests on an ExactBound, and none on the solver's word.
#pragma once

#include <memory>
#include <vector>

#include "reference_solver/deadline.hpp"
#include "reference_solver/relaxation/exact_bound.hpp"
#include "reference_solver/relaxation/subtour_rows.hpp"

class ClpSimplex;

namespace leaf {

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
  LinearProgram& operator=(const LinearProgram&) = delete;
  ~LinearProgram();

  [[nodiscard]] const SubtourRows& rows() const { return rows_; }
  bool add_row(std::shared_ptr<const Subtour> set);
  void add_cut(SubtourRow cut);
  std::vector<std::shared_ptr<const Subtour>> remove_idle_rows(int solves);

  /// Drops an edge that all later choices will ban.
  void discard(int edge);

  /// Only edges that look promising are columns. This adds those that the last solve would have
  /// liked, and is false if there are none.
  bool add_columns(const Relaxed& last);
  void remove_dear_columns(const Relaxed& last);

  /// The taken edges must form a forest. Stops early on reaching `cutoff` or the deadline.
  Relaxed solve(const Choices& choices, Length cutoff);

  /// What a few pivots from the last solve achieve under other choices. The basis is kept.
  ExactBound probe(const Choices& choices, Length cutoff, int pivots);

  /// A measure of the time spent so far that is the same on every run.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  enum class Column : unsigned char { absent, at_zero, at_one, basic };

  void load();
  void run(const Choices& choices, Length cutoff, int pivots);
  void set_basis();
  void save_basis();

  const Hypergraph& graph_;
  Length penalty_;
  const Deadline& deadline_;
  SubtourRows rows_;
  Choices discards_;
  Choices choices_;
  std::vector<Column> columns_;

  std::unique_ptr<ClpSimplex> simplex_;
  bool is_loaded_ = false;
  // What each of the solver's columns stands for: first edges, and then the slacks of rows.
  std::vector<int> loaded_edges_;
  std::vector<int> slack_columns_;
  std::int64_t work_ = 0;
};

}  // namespace leaf
