#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

void place_jitter(Plot& plot) {
  const Lattice lattice(plot, ceiling_root(plot.count()));
  std::vector<Cell> points = lattice.points();
  points.resize(plot.count());
  place_among(plot, points, lattice.step * plot.parameter("jitter") / 100);
}

}  // namespace

Family jitter_family() {
  return {"jitter",
          "A full lattice with every pile nudged",
          {{"jitter", 20, 0, 50, "largest nudge, in percent of the spacing"}},
          place_jitter};
}

}  // namespace leaf
