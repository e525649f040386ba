#include "reference_solver/candidates/candidates.hpp"

#include "reference_solver/candidates/hwang_trees.hpp"
#include "reference_solver/candidates/replacement.hpp"

namespace leaf::solver {

std::optional<std::vector<FullTree>> candidate_trees(const std::vector<Cell>& piles,
                                                     const Deadline& deadline) {
  const Bottlenecks bottlenecks(minimum_spanning_tree(piles));
  std::optional<std::vector<FullTree>> combs = grow_hwang_trees(piles, bottlenecks, deadline);
  if (!combs) {
    return std::nullopt;
  }
  std::vector<FullTree> trees;
  for (const Edge& edge : bottlenecks.tree()) {
    trees.push_back({{edge.a, edge.b}, {}, edge.length});
  }
  const std::vector<char> is_replaceable = find_replaceable(piles, bottlenecks, *combs, deadline);
  for (std::size_t comb = 0; comb < combs->size(); ++comb) {
    if (is_replaceable[comb] == 0) {
      trees.push_back(std::move((*combs)[comb]));
    }
  }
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
