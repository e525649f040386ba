#include "generators/lattice.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "generators/family.hpp"
#include "judge/base/judge_error.hpp"

namespace leaf {
namespace {

// The area of the parallelogram of two vectors, with its sign.
std::int64_t area_of(Cell a, Cell b) { return std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x; }

void place_on_lattice(Plot& plot) {
  Cell a{plot.parameter("ax"), plot.parameter("ay")};
  Cell b{plot.parameter("bx"), plot.parameter("by")};
  if (a == Cell() && b == Cell()) {
    // No longer than lets the piles fit.
    const int most = std::clamp(plot.side() / ceiling_root(plot.count()) * 2 / 3, 1, 30);
    a = {plot.random().between(1, most), plot.random().between(0, most)};
    b = {-plot.random().between(0, most), plot.random().between(1, most)};
  }
  const std::int64_t area = std::abs(area_of(a, b));
  if (area == 0) {
    throw JudgeError(
        "expected two vectors (ax, ay) and (bx, by) that span a lattice, found them on one line");
  }
  // By Euclid's algorithm on y, a becomes a step along the rows, and b one from row to row.
  while (a.y != 0) {
    const int times = b.y / a.y;
    b = std::exchange(a, {b.x - times * a.x, b.y - times * a.y});
  }
  if (b.y < 0) {
    b = {-b.x, -b.y};
  }
  const int gap = std::abs(a.x);
  const int reach = std::min(plot.side() / 2, ceiling_root(area * plot.count()) + gap);
  std::vector<Cell> offsets;
  for (int row = -reach / b.y; row <= reach / b.y; ++row) {
    const auto first =
        static_cast<int>((std::int64_t{row} * b.x % gap + gap + reach) % gap - reach);
    for (int x = first; x <= reach; x += gap) {
      offsets.push_back({x, row * b.y});
    }
  }
  place_nearest(plot, std::move(offsets));
}

}  // namespace

Family lattice_family() {
  return {"lattice",
          "Sums of two vectors, (ax, ay) and (bx, by); the seed chooses them if all are 0",
          {{"ax", 0, -1000, 1000, "cells to the right"},
           {"ay", 0, -1000, 1000, "cells upwards"},
           {"bx", 0, -1000, 1000, "cells to the right"},
           {"by", 0, -1000, 1000, "cells upwards"}},
          place_on_lattice};
}

}  // namespace leaf
