#include "generators/family.hpp"

namespace leaf {
namespace {

void place_borders(Plot& plot) {
  const int side = plot.side();
  plot.require_room(4 * (side - 1), "the border of this yard");
  for (const Cell corner : {Cell{1, 1}, {side, side}, {1, side}, {side, 1}}) {
    plot.add(corner);
  }
  Random& random = plot.random();
  while (!plot.is_full()) {
    const int along = random.between(1, side);
    const int across = random.between(0, 1) == 0 ? 1 : side;
    plot.add(random.between(0, 1) == 0 ? Cell{along, across} : Cell{across, along});
  }
}

}  // namespace

Family borders_family() {
  return {"borders", "The four corners first, and then cells of the border", {}, place_borders};
}

}  // namespace leaf
