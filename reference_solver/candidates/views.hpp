// The yard as a spine sees it, in each of the four directions.
#pragma once

#include <array>
#include <limits>
#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf::solver {

constexpr int far_away = std::numeric_limits<int>::max() / 4;
constexpr int directions = 4;

inline Cell turn_left(Cell cell, int times) {
  for (; times > 0; --times) {
    cell = {-cell.y, cell.x};
  }
  return cell;
}

struct Spot {
  int x;
  int y;
  int pile;
};

/// The piles, turned so that one of the four directions is that of rising x, and sorted by x.
struct View {
  std::vector<Spot> spots;
  /// By pile: the longest straight edge from it in this direction whose diamond is empty.
  std::vector<int> reach;
};

std::array<View, directions> views_of(const std::vector<Cell>& piles);

}  // namespace leaf::solver
