#include "reference_solver/candidates/full_tree.hpp"

#include <numeric>

#include "reference_solver/selection/index_lists.hpp"

namespace leaf::solver {

std::vector<FullTree> shortest_of_each_set(std::vector<FullTree> trees) {
  IndexLists sets;
  std::vector<int> piles;
  for (const FullTree& tree : trees) {
    piles = tree.piles;
    std::ranges::sort(piles);
    sets.add(piles);
  }
  std::vector<int> order(trees.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](int a, int b) {
    const auto by_piles = std::lexicographical_compare_three_way(sets[a].begin(), sets[a].end(),
                                                                 sets[b].begin(), sets[b].end());
    return std::is_neq(by_piles) ? std::is_lt(by_piles)
                                 : std::pair(trees[a].length, a) < std::pair(trees[b].length, b);
  });
  std::vector<FullTree> shortest;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || !std::ranges::equal(sets[order[i - 1]], sets[order[i]])) {
      shortest.push_back(std::move(trees[order[i]]));
    }
  }
  return shortest;
}

}  // namespace leaf::solver
