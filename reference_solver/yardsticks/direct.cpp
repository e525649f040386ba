#include <algorithm>

#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf::solver {

std::vector<Walk> solve_direct(const std::vector<Cell>& piles) {
  std::vector<Cell> order = piles;
  const auto middle = order.begin() + std::ssize(order) / 2;
  Cell target;
  std::ranges::nth_element(order, middle, {}, &Cell::x);
  target.x = middle->x;
  std::ranges::nth_element(order, middle, {}, &Cell::y);
  target.y = middle->y;

  // The nearest go first, so that no pile finds another in its way.
  order = piles;
  std::ranges::stable_sort(order, {}, [&](Cell pile) { return distance(pile, target); });
  std::vector<Walk> walks;
  walks.reserve(order.size());
  for (const Cell pile : order) {
    walks.push_back({pile, target});
  }
  return walks;
}

}  // namespace leaf::solver
