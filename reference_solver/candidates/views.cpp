#include "reference_solver/candidates/views.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

View view_towards(int direction, const std::vector<Cell>& piles) {
  View view{{}, std::vector<int>(piles.size(), far_away)};
  for (int pile = 0; pile < std::ssize(piles); ++pile) {
    const Cell cell = turn_left(piles[pile], (directions - direction) % directions);
    view.spots.push_back({cell.x, cell.y, pile});
  }
  std::ranges::sort(view.spots, {}, [](const Spot& spot) { return std::pair(spot.x, spot.y); });
  auto next_column = view.spots.begin();
  for (const Spot& from : view.spots) {
    while (next_column != view.spots.end() && next_column->x <= from.x) {
      ++next_column;
    }
    int& reach = view.reach[from.pile];
    for (auto to = next_column; to != view.spots.end() && to->x - from.x < reach; ++to) {
      if (const int aside = std::abs(to->y - from.y); aside < to->x - from.x) {
        reach = std::min(reach, to->x - from.x + aside);
      }
    }
  }
  return view;
}

}  // namespace

std::array<View, directions> views_of(const std::vector<Cell>& piles) {
  std::array<View, directions> views;
  fork_join(directions, [&](std::size_t direction) {
    views[direction] = view_towards(static_cast<int>(direction), piles);
  });
  return views;
}

}  // namespace leaf::solver
