// The four tips of a cross take 4 arms to join, and a spanning tree takes 6. Crosses that meet tip
// to tip, with no cycle, keep that ratio of 3/2, the worst that there is (Hwang, 1976).
#include <algorithm>
#include <array>
#include <set>

#include "generators/family.hpp"
#include "generators/lattice.hpp"
#include "judge/blower/rules/limits.hpp"

namespace leaf {
namespace {

// Crosses that are packed tightly are just a checkerboard.
bool is_crowded(Cell centre, const std::set<Cell>& crosses) {
  int around = 0;
  for (const int dx : {-2, 0, 2}) {
    for (const int dy : {-2, 0, 2}) {
      around += crosses.contains({centre.x + dx, centre.y + dy}) ? 1 : 0;
    }
  }
  return around > 2;
}

void place_traps(Plot& plot) {
  Random& random = plot.random();
  const Lattice lattice(plot, 2 * ceiling_root(plot.count() * 4 / 3) + 5);
  const auto tips_of = [](Cell centre) {
    return std::array<Cell, 4>{{{centre.x - 1, centre.y},
                                {centre.x + 1, centre.y},
                                {centre.x, centre.y - 1},
                                {centre.x, centre.y + 1}}};
  };
  std::set<Cell> crosses;
  std::set<Cell> tips;
  std::vector<Cell> cells;
  std::vector<Cell> centres = {{lattice.lines / 2, lattice.lines / 2}};
  while (!centres.empty() && std::ssize(cells) < plot.count()) {
    std::swap(centres[random.between(0, static_cast<int>(centres.size()) - 1)], centres.back());
    const Cell centre = centres.back();
    centres.pop_back();
    if (!is_inside(centre, lattice.lines - 2) ||
        std::ranges::count_if(tips_of(centre), [&](Cell tip) { return tips.contains(tip); }) > 1 ||
        is_crowded(centre, crosses)) {
      continue;
    }
    crosses.insert(centre);
    for (const Cell tip : tips_of(centre)) {
      if (std::ssize(cells) < plot.count() && tips.insert(tip).second) {
        cells.push_back(lattice.point(tip.x, tip.y));
        centres.push_back({2 * tip.x - centre.x, 2 * tip.y - centre.y});
      }
    }
  }
  place_among(plot, cells, lattice.step * plot.parameter("jitter") / 100);
}

}  // namespace

Family traps_family() {
  return {"traps",
          "Linked crosses, on which a spanning tree is nearly 3/2 of the optimum",
          {{"jitter", 5, 0, 50, "largest nudge, in percent of an arm"}},
          place_traps};
}

}  // namespace leaf
