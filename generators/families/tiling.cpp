#include <algorithm>
#include <utility>

#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_tiles(Plot& plot) {
  const int motif_size = plot.parameter("motif");
  const int tiles = ceiling_root(plot.count() / motif_size + 1) + 1;
  // A tile shrinks until the piles fit.
  const int side =
      std::max(std::min(plot.parameter("tile"), plot.side() / tiles), ceiling_root(motif_size));
  std::vector<Cell> motif;
  while (std::ssize(motif) < motif_size) {
    const Cell cell{plot.random().between(0, side - 1), plot.random().between(0, side - 1)};
    if (std::ranges::count(motif, cell) == 0) {
      motif.push_back(cell);
    }
  }
  std::vector<Cell> offsets;
  for (int column = -tiles; column < tiles; ++column) {
    for (int row = -tiles; row < tiles; ++row) {
      for (const Cell cell : motif) {
        offsets.push_back({column * side + cell.x, row * side + cell.y});
      }
    }
  }
  place_nearest(plot, std::move(offsets));
}

}  // namespace

Family tiling_family() {
  return {"tiling",
          "One random motif, repeated in square tiles",
          {{"motif", 4, 1, 100, "piles in a tile"}, {"tile", 8, 1, 1000, "side of a tile"}},
          place_tiles};
}

}  // namespace leaf
