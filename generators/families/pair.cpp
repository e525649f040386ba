#include "generators/family.hpp"

namespace leaf {
namespace {

void place_pair(Plot& plot) {
  plot.require_room(2, "a pair");
  Random& random = plot.random();
  plot.fill([&] { return Cell{random.between(1, plot.side()), random.between(1, plot.side())}; });
}

}  // namespace

Family pair_family() { return {"pair", "Two piles", {}, place_pair, 2}; }

}  // namespace leaf
