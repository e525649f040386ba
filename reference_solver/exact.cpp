#include "reference_solver/exact.hpp"

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/yard_search.hpp"

namespace leaf {

Solution solve_exact(const std::vector<Cell>& piles, const SearchOptions& options) {
  Solution solution;
  solver::with_threads(options.threads,
                       [&] { solution = solver::YardSearch(piles, options).run(); });
  return solution;
}

}  // namespace leaf
