// Cells of the yard, and moves between them.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace leaf {

/// A distance, or a number of moves.
using Length = std::int64_t;

struct Cell {
  int x = 0;
  int y = 0;
};

constexpr bool operator==(Cell a, Cell b) { return a.x == b.x && a.y == b.y; }
constexpr bool operator!=(Cell a, Cell b) { return !(a == b); }
constexpr bool operator<(Cell a, Cell b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }

/// The fewest moves that take a pile from one cell to the other.
inline int distance(Cell a, Cell b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

inline std::string to_string(Cell cell) {
  return "(" + std::to_string(cell.x) + ", " + std::to_string(cell.y) + ")";
}

/// One line of a move file, legal or not.
struct Move {
  Cell from;
  Cell to;
};

}  // namespace leaf
