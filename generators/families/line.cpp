#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_line(Plot& plot) {
  const int across = plot.random().between(1, plot.side());
  std::vector<Cell> cells;
  for (int along = 1; along <= plot.side(); ++along) {
    cells.push_back(plot.parameter("vertical") == 1 ? Cell{across, along} : Cell{along, across});
  }
  place_among(plot, cells, 0);
}

}  // namespace

Family line_family() {
  return {"line",
          "All piles on one row or column",
          {{"vertical", 0, 0, 1, "1 for a column"}},
          place_line};
}

}  // namespace leaf
