// Chooses which subtour constraints enter the linear program.
//
// The smallest violated sets are nearly useless: the program dodges each with a slightly longer
// cycle, for hundreds of rounds. For an ordinary spanning tree, the sets that prove the optimum are
// the components that Kruskal's algorithm passes through. So the program starts with those, and
// each violated set is first grown into such a component. A large set is then split by its holes:
// the constraint for everything outside two holes is the sum of the two for one hole each, and
// those involve one place in the yard and not several.
#pragma once

#include <memory>
#include <random>
#include <vector>

#include "reference_solver/relaxation/support.hpp"
#include "reference_solver/scheduling/deadline.hpp"

namespace leaf::solver {

class Separator {
 public:
  explicit Separator(const Hypergraph& graph);

  /// Constraints to start from.
  [[nodiscard]] Subtours first_sets(const Deadline& deadline) const;

  /// Keeps sets that have left the program, to be offered again when they are violated.
  void remember(const Subtours& sets);
  [[nodiscard]] const Subtours& remembered() const { return remembered_; }

  /// Empty only if the solution satisfies every constraint, or if the deadline passes.
  Subtours violated_sets(const std::vector<double>& values, const Deadline& deadline);

 private:
  Subtours recall(const Support& support);
  Subtours discover(const Support& support, const Deadline& deadline);

  const Hypergraph* graph_;
  // For each vertex, those that a small edge joins it to.
  IndexLists neighbours_;
  Subtours remembered_;
  std::vector<int> order_;
  std::minstd_rand shuffler_;
};

}  // namespace leaf::solver
