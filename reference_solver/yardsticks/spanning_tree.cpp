#include "reference_solver/geometry/tree_walks.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf::solver {

// No walk meets a third pile: that pile would be nearer to both ends than they are to each other.
std::vector<Walk> solve_spanning_tree(const std::vector<Cell>& piles) {
  return walk_inward(piles, piles.size(), minimum_spanning_tree(piles));
}

}  // namespace leaf::solver
