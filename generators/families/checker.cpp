#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_checker(Plot& plot) {
  const Lattice lattice(plot, ceiling_root(plot.count() * 200 / plot.parameter("fill")));
  std::vector<Cell> dark;
  for (int row = 0; row < lattice.lines; ++row) {
    for (int column = row % 2; column < lattice.lines; column += 2) {
      dark.push_back(lattice.point(column, row));
    }
  }
  place_among(plot, dark, 0);
}

}  // namespace

Family checker_family() {
  return {"checker",
          "The dark squares of a checkerboard: all ties, and hard to prove",
          {{"fill", 87, 5, 100, "percent of them that hold a pile"}},
          place_checker};
}

}  // namespace leaf
