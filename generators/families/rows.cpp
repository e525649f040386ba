#include <fmt/format.h>

#include <algorithm>

#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_rows(Plot& plot) {
  Random& random = plot.random();
  const Lattice lattice(plot, 2 * plot.parameter("rows"));
  std::vector<int> rows(lattice.lines);
  for (int row = 0; row < lattice.lines; ++row) {
    rows[row] = lattice.point(0, row).y;
  }
  random.shuffle(rows);
  rows.resize(std::min(lattice.lines, plot.parameter("rows")));
  plot.require_room(std::ssize(rows) * plot.side(),
                    fmt::format("{} rows of {} cells", rows.size(), plot.side()));
  while (!plot.is_full()) {
    plot.add({random.between(1, plot.side()), random.pick(rows)});
  }
}

}  // namespace

Family rows_family() {
  return {"rows", "Piles along a few rows", {{"rows", 14, 1, 1000, "number of rows"}}, place_rows};
}

}  // namespace leaf
