#include "reference_solver/candidates/candidates.hpp"

#include <algorithm>

#include "reference_solver/candidates/hwang_trees.hpp"
#include "reference_solver/candidates/replacement.hpp"

namespace leaf::solver {

bool are_too_many(const std::vector<FullTree>& trees, std::size_t piles, const Context& context) {
  std::int64_t count = 0;
  for (const FullTree& tree : trees) {
    count += std::ssize(tree.piles);
  }
  return context.reaches(Cap::kept_piles,
                         count > context.tuning.kept_piles.of(static_cast<std::int64_t>(piles)));
}

void add_unless_replaceable(std::vector<FullTree>& trees, std::vector<FullTree> combs,
                            const std::vector<Cell>& piles, const Bottlenecks& bottlenecks,
                            const Context& context) {
  const std::vector<char> is_replaceable =
      find_replaceable(piles, bottlenecks, combs, context.deadline);
  for (std::size_t comb = 0; comb < combs.size(); ++comb) {
    if (is_replaceable[comb] == 0) {
      trees.push_back(std::move(combs[comb]));
    }
  }
}

std::optional<std::vector<FullTree>> candidate_trees(const std::vector<Cell>& piles,
                                                     const Context& context,
                                                     std::size_t most_piles) {
  const Bottlenecks bottlenecks(minimum_spanning_tree(piles));
  std::optional<std::vector<FullTree>> combs =
      grow_hwang_trees(piles, bottlenecks, most_piles, context);
  if (!combs) {
    return std::nullopt;
  }
  std::vector<FullTree> trees;
  for (const Edge& edge : bottlenecks.tree()) {
    trees.push_back({{edge.a, edge.b}, {}, edge.length});
  }
  add_unless_replaceable(trees, std::move(*combs), piles, bottlenecks, context);
  return trees;
}

Hypergraph hypergraph_of(const std::vector<FullTree>& trees, const std::vector<Cell>& piles,
                         int step) {
  IndexLists ends;
  std::vector<int> costs;
  for (const FullTree& tree : trees) {
    ends.add(tree.piles);
    costs.push_back(tree.length / step);
  }
  return {static_cast<int>(piles.size()), std::move(ends), std::move(costs), piles};
}

}  // namespace leaf::solver
