// The subtour constraints in a linear program, written so that they are sparse.
//
// The constraints that matter are for large sets, each nearly the same as another. So a row is
// stated as its difference from the row of a similar set B, its base:
//
//   sum over e of (merges(e, S) - merges(e, B)) x(e)  +  slack(S) - slack(B)  =  |S| - |B|
//
// Only edges that touch a vertex in which the sets differ appear in it. The polytope is the same.
#pragma once

#include <memory>
#include <unordered_set>
#include <vector>

#include "reference_solver/relaxation/subtour.hpp"
#include "reference_solver/selection/hypergraph.hpp"
#include "reference_solver/simplex/program.hpp"

namespace leaf::solver {

struct Term {
  int edge;
  int coefficient;
};

struct SubtourRow {
  /// Null for a cut that is derived from other rows (see parity_cuts.hpp).
  std::shared_ptr<const Subtour> set;
  /// The index of the base's row; -1 for a row that is stated in full.
  int base = -1;
  std::vector<Term> terms;
  int right_side = 0;
  bool is_stated = false;
  /// For such a cut: how much each missing merge loosens it, which keeps the program feasible.
  int missing_merge_allowance = 0;

  /// In the simplex basis: slack(S), and the solver's own variable for this row.
  simplex::BasisStatus slack{.is_basic = true};
  simplex::BasisStatus artificial;
  /// For how many solves in a row the constraint has not been binding.
  int idle_solves = 0;
};

class SubtourRows {
 public:
  /// Starts with row 0, for the set of all vertices, which is never removed.
  explicit SubtourRows(const Hypergraph& graph);

  /// False if the set has a row already.
  bool add(std::shared_ptr<const Subtour> set);
  void add_cut(SubtourRow cut) { rows_.push_back(std::move(cut)); }

  /// Removes the rows that have been idle for longer than this, and returns their sets.
  std::vector<std::shared_ptr<const Subtour>> remove_idle(int solves);

  /// States every row that is new or has lost its base. Banned edges are left out for good.
  void state_rows(const Choices& choices);

  std::vector<SubtourRow>& all() { return rows_; }
  [[nodiscard]] const std::vector<SubtourRow>& all() const { return rows_; }

 private:
  void choose_base(SubtourRow& row, std::span<const int> earlier) const;
  void state(SubtourRow& row, const Choices& choices, std::vector<char>& is_met) const;

  const Hypergraph* graph_;
  std::vector<SubtourRow> rows_;
  std::unordered_set<std::uint64_t> hashes_;
};

}  // namespace leaf::solver
