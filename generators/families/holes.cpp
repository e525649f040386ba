#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_holes(Plot& plot) {
  const Lattice lattice(plot, ceiling_root(plot.count() * 100 / plot.parameter("fill")));
  place_among(plot, lattice.points(), 0);
}

}  // namespace

Family holes_family() {
  return {"holes",
          "A square lattice with holes",
          {{"fill", 60, 5, 100, "percent of its points that hold a pile"}},
          place_holes};
}

}  // namespace leaf
