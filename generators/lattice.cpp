#include "generators/lattice.hpp"

#include <algorithm>
#include <tuple>

namespace leaf {

int ceiling_root(std::int64_t value) {
  std::int64_t too_small = -1;
  for (std::int64_t bit = 1 << 30; bit > 0; bit /= 2) {
    if ((too_small + bit) * (too_small + bit) < value) {
      too_small += bit;
    }
  }
  return static_cast<int>(too_small + 1);
}

Lattice::Lattice(const Plot& plot, int wanted_lines)
    : lines(std::clamp(wanted_lines, 2, plot.side())),
      step(plot.side() / lines),
      origin(1 + (plot.side() - 1 - (lines - 1) * step) / 2) {}

std::vector<Cell> Lattice::points() const {
  std::vector<Cell> all;
  for (int row = 0; row < lines; ++row) {
    for (int column = 0; column < lines; ++column) {
      all.push_back(point(column, row));
    }
  }
  return all;
}

void place_nearest(Plot& plot, std::vector<Cell> offsets) {
  std::ranges::sort(offsets, {}, [](Cell offset) {
    return std::tuple(std::max(std::abs(offset.x), std::abs(offset.y)), offset.x, offset.y);
  });
  const int middle = (plot.side() + 1) / 2;
  for (const Cell offset : offsets) {
    plot.add({middle + offset.x, middle + offset.y});
  }
  plot.require_room(std::ssize(plot.piles()), "the part of this pattern that is in the yard");
}

void place_among(Plot& plot, std::vector<Cell> cells, int jitter) {
  plot.require_room(std::ssize(cells), "this pattern in a yard of this size");
  Random& random = plot.random();
  random.shuffle(cells);
  plot.fill([&] {
    const Cell cell = cells[plot.piles().size()];
    return Cell{cell.x + random.between(-jitter, jitter), cell.y + random.between(-jitter, jitter)};
  });
}

}  // namespace leaf
