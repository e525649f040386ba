#include <fmt/format.h>

#include <algorithm>

#include "generators/family.hpp"
#include "generators/lattice.hpp"
#include "judge/blower/rules/limits.hpp"

namespace leaf {
namespace {

void place_dense(Plot& plot) {
  const int asked = plot.parameter("side");
  const int side = std::min(asked > 0 ? asked : ceiling_root(5 * plot.count()), plot.side());
  plot.require_room(std::int64_t{side} * side, fmt::format("a {0} x {0} square", side));
  Random& random = plot.random();
  // The square is a yard of its own, so that no pile spills out of it.
  Plot square({"", plot.count(), random.next(), {}}, side);
  square.fill([&] { return Cell{random.between(1, side), random.between(1, side)}; });
  for (const Cell pile : square.piles()) {
    plot.add(pile);
  }
}

}  // namespace

Family dense_family() {
  return {"dense",
          "A small crowded square in the corner",
          {{"side", 0, 0, largest_yard_size, "its side; 0 gives five cells for each pile"}},
          place_dense};
}

}  // namespace leaf
