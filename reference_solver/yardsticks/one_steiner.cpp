// Iterated 1-Steiner in batches (Kahng and Robins, 1992), with the medians of neighbouring triples
// as candidates.
//
// Joining three points through their median lets the spanning tree drop two edges: the bottlenecks
// between them. Junctions that drop different edges can all be added in one round, since each new
// path joins the same two of Kruskal's trees as the edge that it replaces.
#include <algorithm>
#include <set>

#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/geometry/tree_walks.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf::solver {
namespace {

// Triples grow with the square of a point's neighbours, and the nearest make the best junctions.
constexpr std::size_t most_neighbours = 12;

struct Junction {
  int gain;
  Cell cell;
  int shorter_edge;
  int longer_edge;
};

int median(int a, int b, int c) { return std::clamp(c, std::min(a, b), std::max(a, b)); }

Junction junction_of(const std::vector<Cell>& points, const Bottlenecks& bottlenecks, int a, int b,
                     int c) {
  const Cell cell{median(points[a].x, points[b].x, points[c].x),
                  median(points[a].y, points[b].y, points[c].y)};
  const auto [shorter, longer] =
      std::minmax({bottlenecks.edge_between(a, b), bottlenecks.edge_between(b, c),
                   bottlenecks.edge_between(a, c)});
  const int dropped = bottlenecks.tree()[shorter].length + bottlenecks.tree()[longer].length;
  const int added =
      distance(cell, points[a]) + distance(cell, points[b]) + distance(cell, points[c]);
  return {dropped - added, cell, shorter, longer};
}

// By falling gain.
std::vector<Junction> gainful_junctions(const std::vector<Cell>& points) {
  const std::vector<Edge> edges = octant_edges(points);
  const Bottlenecks bottlenecks(minimum_forest(points.size(), edges));
  std::vector<std::vector<int>> neighbours(points.size());
  for (const Edge& edge : edges) {
    neighbours[edge.a].push_back(edge.b);
    neighbours[edge.b].push_back(edge.a);
  }
  std::vector<Junction> junctions;
  for (int point = 0; point < std::ssize(points); ++point) {
    const std::vector<int>& near = neighbours[point];
    for (std::size_t i = 1; i < std::min(near.size(), most_neighbours); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Junction junction = junction_of(points, bottlenecks, point, near[i], near[j]);
        if (junction.gain > 0) {
          junctions.push_back(junction);
        }
      }
    }
  }
  std::ranges::stable_sort(junctions, std::greater(), &Junction::gain);
  return junctions;
}

bool add_junctions(std::vector<Cell>& points) {
  const std::size_t before = points.size();
  std::vector<bool> is_dropped(before);
  std::set<Cell> taken(points.begin(), points.end());
  for (const Junction& junction : gainful_junctions(points)) {
    if (!is_dropped[junction.shorter_edge] && !is_dropped[junction.longer_edge] &&
        taken.insert(junction.cell).second) {
      is_dropped[junction.shorter_edge] = true;
      is_dropped[junction.longer_edge] = true;
      points.push_back(junction.cell);
    }
  }
  return points.size() > before;
}

// A junction with fewer than three edges shortens nothing.
void drop_idle_junctions(std::vector<Cell>& points, std::size_t pile_count) {
  std::vector<int> degree(points.size());
  for (const Edge& edge : minimum_spanning_tree(points)) {
    ++degree[edge.a];
    ++degree[edge.b];
  }
  std::size_t kept = pile_count;
  for (std::size_t point = pile_count; point < points.size(); ++point) {
    if (degree[point] >= 3) {
      points[kept++] = points[point];
    }
  }
  points.resize(kept);
}

}  // namespace

std::vector<Walk> solve_one_steiner(const std::vector<Cell>& piles) {
  return solve_one_steiner_until(piles, Deadline());
}

std::vector<Walk> solve_one_steiner_until(const std::vector<Cell>& piles,
                                          const Deadline& deadline) {
  std::vector<Cell> points = piles;
  while (!deadline.has_passed() && add_junctions(points)) {
    drop_idle_junctions(points, piles.size());
  }
  return blow_along(piles, walk_inward(points, piles.size(), minimum_spanning_tree(points)));
}

}  // namespace leaf::solver
