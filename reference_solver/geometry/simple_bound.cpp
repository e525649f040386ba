#include "reference_solver/geometry/simple_bound.hpp"

#include <algorithm>
#include <numeric>

#include "reference_solver/geometry/spanning_tree.hpp"

namespace leaf::solver {

int lattice_step(const std::vector<Cell>& piles) {
  int step = 0;
  for (const Cell pile : piles) {
    step = std::gcd(step, std::gcd(pile.x - piles.front().x, pile.y - piles.front().y));
  }
  return std::max(step, 1);
}

Length simple_bound(const std::vector<Cell>& piles) {
  const auto [left, right] = std::ranges::minmax(piles, {}, &Cell::x);
  const auto [bottom, top] = std::ranges::minmax(piles, {}, &Cell::y);
  const Length step = lattice_step(piles);
  const Length spanning_steps = total_length(minimum_spanning_tree(piles)) / step;
  return std::max({Length{right.x - left.x + top.y - bottom.y}, (2 * spanning_steps + 2) / 3 * step,
                   (std::ssize(piles) - 1) * step});
}

}  // namespace leaf::solver
