#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

// Rejection from a square gives every direction the same chance, with no trigonometry.
Cell on_circle(Random& random, int radius) {
  constexpr std::int64_t reach = 1 << 20;
  for (;;) {
    const std::int64_t x = random.between(-reach, reach);
    const std::int64_t y = random.between(-reach, reach);
    const std::int64_t norm = ceiling_root(x * x + y * y);
    if (norm <= reach && norm >= reach / 4) {
      return {static_cast<int>(x * radius / norm), static_cast<int>(y * radius / norm)};
    }
  }
}

void place_rings(Plot& plot) {
  Random& random = plot.random();
  const int centre = (plot.side() + 1) / 2;
  std::vector<int> radii(plot.parameter("rings"));
  for (int& radius : radii) {
    radius = random.between(centre / 5, centre * 19 / 20);
  }
  const int blur = plot.parameter("blur");
  plot.fill([&] {
    const int radius = random.pick(radii);
    const Cell offset = on_circle(random, radius + random.between(-blur, blur));
    return Cell{centre + offset.x, centre + offset.y};
  });
}

}  // namespace

Family rings_family() {
  return {"rings",
          "Circles around the centre",
          {{"rings", 4, 1, 1000, "number of circles"},
           {"blur", 2, 0, 1000, "cells that a pile may stray"}},
          place_rings};
}

}  // namespace leaf
