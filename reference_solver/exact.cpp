#include "reference_solver/exact.hpp"

#include <algorithm>

#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/geometry/simple_bound.hpp"
#include "reference_solver/geometry/tree_walks.hpp"
#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf::solver {
namespace {

// A search that is stopped early falls back on one-steiner. On a larger yard than this, that takes
// too long to be left until the deadline has passed.
constexpr std::size_t most_piles_for_late_fallback = 1000;

std::vector<Walk> walks_of(const std::vector<Cell>& piles, const std::vector<FullTree>& trees,
                           const Selection& selection) {
  std::vector<Walk> paths;
  for (const int edge : selection.edges) {
    const FullTree& tree = trees[edge];
    if (tree.junctions.empty()) {
      paths.push_back({piles[tree.piles[0]], piles[tree.piles[1]]});
      continue;
    }
    for (int position = 0; position < std::ssize(tree.piles); ++position) {
      paths.push_back({piles[tree.piles[position]], tree.junctions[tree.junction_of(position)]});
    }
    for (std::size_t next = 1; next < tree.junctions.size(); ++next) {
      paths.push_back({tree.junctions[next - 1], tree.junctions[next]});
    }
  }
  return blow_along(piles, paths);
}

Solution search_within_threads(const std::vector<Cell>& piles, const SearchOptions& options) {
  Solution solution;
  const bool is_large = piles.size() > most_piles_for_late_fallback;
  std::optional<std::vector<FullTree>> trees;
  // The fallback comes first, so that one thread has it before the candidates can use up the time.
  parallel_invoke(
      [&] {
        if (is_large) {
          solution.walks = solve_one_steiner_until(piles, options.deadline);
        }
      },
      [&] { trees = candidate_trees(piles, options.deadline); });
  const auto offer = [&](std::vector<Walk> walks) {
    if (solution.walks.empty() || total_length(walks) <= solution.moves()) {
      solution.walks = std::move(walks);
    }
  };
  if (trees) {
    // Costs are in lattice steps, so that a bound rounds up to a whole step.
    const int step = lattice_step(piles);
    const Hypergraph graph = hypergraph_of(*trees, static_cast<int>(piles.size()), step);
    SplitSearch search(graph, Choices(graph.edge_count(), Choice::open), {}, Role::main,
                       options.deadline);
    while (!search.is_finished(unreachable) && !options.deadline.has_passed()) {
      search.advance(unreachable);
      if (options.on_progress && search.best_cost() < unreachable) {
        options.on_progress(search.best_cost() * step, search.bound() * step);
      }
    }
    solution.lower_bound = search.bound() * step;
    if (const Selection best = search.best(); best.exists()) {
      offer(walks_of(piles, *trees, best));
      if (search.is_finished(unreachable)) {
        return solution;
      }
    }
  }
  solution.lower_bound = std::max(solution.lower_bound, simple_bound(piles));
  if (!is_large) {
    offer(solve_one_steiner(piles));
  }
  return solution;
}

}  // namespace
}  // namespace leaf::solver

namespace leaf {

Solution solve_exact(const std::vector<Cell>& piles, const SearchOptions& options) {
  Solution solution;
  solver::with_threads(options.threads,
                       [&] { solution = solver::search_within_threads(piles, options); });
  return solution;
}

}  // namespace leaf
