#include "generators/family.hpp"

namespace leaf {
namespace {

struct Diagonal {
  int offset;
  bool is_falling;
};

void place_diagonals(Plot& plot) {
  Random& random = plot.random();
  const int side = plot.side();
  std::vector<Diagonal> lines(plot.parameter("lines"));
  for (Diagonal& line : lines) {
    line = {random.between(-side / 2, side / 2), random.between(0, 1) == 1};
  }
  const int blur = plot.parameter("blur");
  plot.fill([&] {
    const Diagonal line = random.pick(lines);
    const int x = random.between(1, side);
    const int y = x + line.offset + random.between(-blur, blur);
    return Cell{x, line.is_falling ? side + 1 - y : y};
  });
}

}  // namespace

Family diagonals_family() {
  return {"diagonals",
          "Lines at 45 degrees, both ways",
          {{"lines", 7, 1, 1000, "number of lines"},
           {"blur", 4, 0, 1000, "cells that a pile may stray"}},
          place_diagonals};
}

}  // namespace leaf
