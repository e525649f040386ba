#include "generators/family.hpp"

namespace leaf {

Family uniform_family() {
  const auto place = [](Plot& plot) {
    Random& random = plot.random();
    plot.fill([&] { return Cell{random.between(1, plot.side()), random.between(1, plot.side())}; });
  };
  return {"uniform", "Every cell of the yard is equally likely", {}, place};
}

}  // namespace leaf
