#include "generators/family.hpp"

namespace leaf {
namespace {

void place_fractal(Plot& plot) {
  Random& random = plot.random();
  // Half way to a random corner, again and again; in fixed point, to keep the fractions.
  constexpr int scale = 1024;
  const int far = (plot.side() - 1) * scale;
  const std::vector<Cell> corners = {{0, 0}, {far, 0}, {far / 2, far}};
  plot.fill([&] {
    Cell point{random.between(0, far), random.between(0, far)};
    for (int level = 0; level < plot.parameter("depth"); ++level) {
      const Cell corner = random.pick(corners);
      point = {(point.x + corner.x) / 2, (point.y + corner.y) / 2};
    }
    return Cell{1 + point.x / scale, 1 + point.y / scale};
  });
}

}  // namespace

Family fractal_family() {
  return {
      "fractal", "Sierpinski's triangle", {{"depth", 10, 1, 20, "levels of holes"}}, place_fractal};
}

}  // namespace leaf
