// The exact method's stages, on the threads that it is called in.
#pragma once

#include <cstdint>
#include <vector>

#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/exact.hpp"
#include "reference_solver/relaxation/subtour.hpp"
#include "reference_solver/scheduling/context.hpp"

namespace leaf::solver {

class YardSearch {
 public:
  using Progress = decltype(SearchOptions::on_progress);

  /// The piles and the context must outlive it.
  YardSearch(const std::vector<Cell>& piles, const Context& context, Progress on_progress = {});

  /// Lists every candidate if they are few enough, and prices the long ones otherwise.
  Solution run();

  /// Lists only the combs of up to `most_short_piles`, which is at least 4. False if even those are
  /// too many.
  bool search_by_pricing(std::size_t most_short_piles);

  /// With no walks, if none have been found.
  [[nodiscard]] const Solution& solution() const { return solution_; }

 private:
  struct Stage {
    /// If the optimum is shorter than this, the trees hold its pieces. So bounds count up to it.
    Length complete_below;
    /// Only shorter solutions are of interest.
    Length cutoff;
    /// After this, the search ends once the last third of its work has found no better tree.
    std::int64_t least_work;
  };

  void search_among(const std::vector<FullTree>& trees, const Subtours& hints, Stage stage);
  void offer(std::vector<Walk> walks);
  void raise_bound(Length bound);
  [[nodiscard]] bool is_proven() const;

  const std::vector<Cell>& piles_;
  const Context& context_;
  Progress on_progress_;
  // Costs are in lattice steps, so that a bound rounds up to a whole step.
  int step_;
  Solution solution_;
};

}  // namespace leaf::solver
