#include "tests/support/dreyfus_wagner.hpp"

#include <algorithm>

namespace leaf::testing {
namespace {

// Lets each cell be reached from any other at one per step.
void spread(int* cost, int width, int height) {
  for (int cell = 0; cell < width * height; ++cell) {
    cost[cell] = std::min({cost[cell], cell % width > 0 ? cost[cell - 1] + 1 : cost[cell],
                           cell >= width ? cost[cell - width] + 1 : cost[cell]});
  }
}

}  // namespace

Length dreyfus_wagner(const std::vector<Cell>& piles) {
  const int width = std::ranges::max(piles, {}, &Cell::x).x;
  const int height = std::ranges::max(piles, {}, &Cell::y).y;
  const int cells = width * height;
  const auto index_of = [&](Cell cell) { return (cell.y - 1) * width + cell.x - 1; };
  // table[set * cells + cell] is the shortest tree on that set of piles and that cell.
  const int sets = 1 << (piles.size() - 1);
  std::vector<int> table(static_cast<std::size_t>(sets) * cells, 1'000'000);
  for (std::size_t pile = 0; pile + 1 < piles.size(); ++pile) {
    table[(1 << pile) * cells + index_of(piles[pile])] = 0;
  }
  for (int set = 1; set < sets; ++set) {
    int* cost = &table[set * cells];
    for (int part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
      const int* one = &table[part * cells];
      const int* other = &table[(set ^ part) * cells];
      for (int cell = 0; cell < cells; ++cell) {
        cost[cell] = std::min(cost[cell], one[cell] + other[cell]);
      }
    }
    for (int sweep = 0; sweep < 2; ++sweep) {
      spread(cost, width, height);
      std::reverse(cost, cost + cells);
    }
  }
  return table[(sets - 1) * cells + index_of(piles.back())];
}

}  // namespace leaf::testing
