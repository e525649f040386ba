#include "reference_solver/exact.hpp"

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/yard_search.hpp"

namespace leaf {

Solution solve_exact(const std::vector<Cell>& piles, const SearchOptions& options) {
  const solver::Context context{options.deadline};
  Solution solution;
  solver::with_threads(options.threads, [&] {
    solution = solver::YardSearch(piles, context, options.on_progress).run();
  });
  return solution;
}

}  // namespace leaf
