#include "reference_solver/candidates/candidates.hpp"

#include <algorithm>

#include "reference_solver/candidates/hwang_trees.hpp"
#include "reference_solver/candidates/replacement.hpp"

namespace leaf::solver {
namespace {

// Ten times what a random yard has. Beyond it, pricing is quicker than listing.
std::size_t most_piles_grown(std::size_t piles) {
  return std::max<std::size_t>(400'000, 400 * piles);
}

}  // namespace

bool are_too_many(const std::vector<FullTree>& trees, std::size_t piles) {
  // The relaxation's rows take about 1.7 kB for each of these.
  const std::size_t most = std::max<std::size_t>(250'000, 150 * piles);
  std::size_t count = 0;
  for (const FullTree& tree : trees) {
    count += tree.piles.size();
  }
  return count > most;
}

void add_unless_replaceable(std::vector<FullTree>& trees, std::vector<FullTree> combs,
                            const std::vector<Cell>& piles, const Bottlenecks& bottlenecks,
                            const Deadline& deadline) {
  const std::vector<char> is_replaceable = find_replaceable(piles, bottlenecks, combs, deadline);
  for (std::size_t comb = 0; comb < combs.size(); ++comb) {
    if (is_replaceable[comb] == 0) {
      trees.push_back(std::move(combs[comb]));
    }
  }
}

std::optional<std::vector<FullTree>> candidate_trees(const std::vector<Cell>& piles,
                                                     const Deadline& deadline,
                                                     std::size_t most_piles) {
  const Bottlenecks bottlenecks(minimum_spanning_tree(piles));
  std::optional<std::vector<FullTree>> combs =
      grow_hwang_trees(piles, bottlenecks, most_piles, most_piles_grown(piles.size()), deadline);
  if (!combs) {
    return std::nullopt;
  }
  std::vector<FullTree> trees;
  for (const Edge& edge : bottlenecks.tree()) {
    trees.push_back({{edge.a, edge.b}, {}, edge.length});
  }
  add_unless_replaceable(trees, std::move(*combs), piles, bottlenecks, deadline);
  return trees;
}

Hypergraph hypergraph_of(const std::vector<FullTree>& trees, int pile_count, int step) {
  IndexLists ends;
  std::vector<int> costs;
  for (const FullTree& tree : trees) {
    ends.add(tree.piles);
    costs.push_back(tree.length / step);
  }
  return {pile_count, std::move(ends), std::move(costs)};
}

}  // namespace leaf::solver
