// The subtour relaxation as a whole: a linear program that grows the rows that it needs.
#pragma once

#include "reference_solver/relaxation/linear_program.hpp"
#include "reference_solver/relaxation/separator.hpp"

namespace leaf::solver {

class Relaxation {
 public:
  /// Starts with `hints` among its rows. No tree that costs `cutoff` or more is of interest.
  Relaxation(const Hypergraph& graph, const Subtours& hints, Length cutoff,
             const Deadline& deadline);

  /// Goes on from where `other` stands, on a graph that has its edges and then more.
  Relaxation(const Hypergraph& graph, const Relaxation& other);

  /// Solves the program as it stands.
  const Relaxed& solve(const Choices& choices, Length cutoff);

  struct Growth {
    bool has_rows_or_columns = false;
    bool has_cuts = false;
  };

  /// Adds the rows and columns that the last solution calls for; false if it calls for none.
  bool tighten() { return tighten_and_cut(false).has_rows_or_columns; }

  /// The same, and with `is_cutting` also the parity cuts that the last solution violates.
  Growth tighten_and_cut(bool is_cutting);

  [[nodiscard]] const Relaxed& last() const { return last_; }
  LinearProgram& program() { return program_; }
  [[nodiscard]] const LinearProgram& program() const { return program_; }

  /// The sets whose constraints bind the last solution.
  [[nodiscard]] Subtours binding_sets() const;

 private:
  const Hypergraph& graph_;
  const Deadline& deadline_;
  LinearProgram program_;
  Separator separator_;
  Relaxed last_;
  double bound_at_last_removal_ = 0;
};

}  // namespace leaf::solver
