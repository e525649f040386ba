#include "generators/family.hpp"
#include "generators/lattice.hpp"

namespace leaf {
namespace {

constexpr std::int64_t unit_length = std::int64_t{1} << 30;

// A vector of unit_length.
struct Heading {
  std::int64_t x;
  std::int64_t y;

  [[nodiscard]] Heading turned_by(Heading other) const {
    return {(x * other.x - y * other.y) / unit_length, (x * other.y + y * other.x) / unit_length};
  }
};

// Vogel's model: each seed is a golden angle on from the last, as far out as the root of its
// number.
void place_seeds(Plot& plot) {
  constexpr Heading golden_angle{-791'743'804, 725'302'181};
  constexpr Heading one_degree{1'073'578'288, 18'739'379};
  Heading heading{unit_length, 0};
  for (int degrees = plot.random().between(0, 359); degrees > 0; --degrees) {
    heading = heading.turned_by(one_degree);
  }
  const int middle = (plot.side() + 1) / 2;
  const std::int64_t rim = std::int64_t{middle - 1} * plot.parameter("width") / 100;
  // Sixteenths of a cell.
  constexpr std::int64_t fine = 16;
  int seed = 0;
  plot.fill([&] {
    seed = seed % plot.count() + 1;
    heading = heading.turned_by(golden_angle);
    const std::int64_t radius = ceiling_root(fine * fine * rim * rim * seed / plot.count());
    return Cell{middle + static_cast<int>(heading.x * radius / (fine * unit_length)),
                middle + static_cast<int>(heading.y * radius / (fine * unit_length))};
  });
}

}  // namespace

Family sunflower_family() {
  return {"sunflower",
          "The spirals of a sunflower's seeds",
          {{"width", 96, 1, 100, "percent of the yard that it spans"}},
          place_seeds};
}

}  // namespace leaf
