#include <algorithm>

#include "generators/family.hpp"

namespace leaf {
namespace {

struct Cluster {
  Cell centre;
  int reach;
};

void place_clusters(Plot& plot) {
  Random& random = plot.random();
  const int widest = std::max(1, plot.side() * plot.parameter("spread") / 100);
  std::vector<Cluster> clusters(plot.parameter("clusters"));
  for (Cluster& cluster : clusters) {
    cluster.reach = random.between((widest + 3) / 4, widest);
    const int margin = std::min(cluster.reach / 2, (plot.side() - 1) / 2);
    cluster.centre = {random.between(1 + margin, plot.side() - margin),
                      random.between(1 + margin, plot.side() - margin)};
  }
  plot.fill([&] {
    const auto [centre, reach] = random.pick(clusters);
    return Cell{centre.x + random.bell(reach), centre.y + random.bell(reach)};
  });
}

}  // namespace

Family clusters_family() {
  return {"clusters",
          "Bell-shaped heaps of different widths",
          {{"clusters", 8, 1, 1000, "number of heaps"},
           {"spread", 12, 1, 100, "reach of the widest heap, in percent of the yard"}},
          place_clusters};
}

}  // namespace leaf
