// The relaxation of a whole block, which no branch has narrowed.
//
// Rounds add subtour constraints and, once those have done most of what they can, parity cuts. They
// end when the bound stalls. Now and then, the places where the solution is fractional are searched
// for a good tree.
#pragma once

#include <vector>

#include "reference_solver/relaxation/relaxation.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/selection/greedy_tree.hpp"

namespace leaf::solver {

class Root {
 public:
  /// No tree that costs `cutoff` or more is of interest.
  Root(const Hypergraph& graph, GreedyTree greedy, const Subtours& hints, Length cutoff, Role role,
       const Context& context);

  /// Runs one round, which may improve `best`.
  void advance(const Choices& choices, Length cutoff, Selection& best);

  [[nodiscard]] bool is_finished() const { return is_finished_; }
  /// Whether cuts at their present pace would need many rounds to reach `cutoff`.
  [[nodiscard]] bool is_slow(Length cutoff) const;

  [[nodiscard]] const Relaxation& relaxation() const { return relaxation_; }
  [[nodiscard]] const ExactBound& bound() const { return relaxation_.last().bound; }
  [[nodiscard]] std::int64_t work() const { return relaxation_.program().work(); }

 private:
  bool grow(bool has_settled);

  const Hypergraph& graph_;
  GreedyTree greedy_;
  Role role_;
  const Context& context_;
  Relaxation relaxation_;
  // The best bound so far, before rounding, after each round.
  std::vector<double> estimates_ = {0};
  int stalled_rounds_ = 0;
  int cut_rounds_ = 0;
  bool is_finished_ = false;
};

}  // namespace leaf::solver
