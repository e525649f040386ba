#include "reference_solver/geometry/spanning_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "reference_solver/geometry/disjoint_sets.hpp"

namespace leaf::solver {
namespace {

// Joins each point to its nearest with 0 <= dx <= dy. Points enter by falling x; a Fenwick tree
// over falling y - x gives the least x + y among those that have entered.
void sweep_octant(const std::vector<Cell>& points, std::vector<Edge>& edges) {
  std::vector<int> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](int a, int b) { return points[b] < points[a]; });
  std::vector<int> diagonals;
  diagonals.reserve(points.size());
  for (const Cell point : points) {
    diagonals.push_back(point.x - point.y);
  }
  std::ranges::sort(diagonals);

  const std::pair<int, int> nobody{std::numeric_limits<int>::max(), -1};
  std::vector<std::pair<int, int>> least(points.size() + 1, nobody);
  for (const int index : order) {
    const Cell point = points[index];
    const auto rank = std::ranges::upper_bound(diagonals, point.x - point.y) - diagonals.begin();
    std::pair<int, int> nearest = nobody;
    for (auto node = rank; node > 0; node -= node & -node) {
      nearest = std::min(nearest, least[node]);
    }
    if (const int other = nearest.second; other >= 0) {
      edges.push_back(
          {distance(point, points[other]), std::min(index, other), std::max(index, other)});
    }
    for (auto node = rank; node < std::ssize(least); node += node & -node) {
      least[node] = std::min(least[node], {point.x + point.y, index});
    }
  }
}

}  // namespace

std::vector<Edge> octant_edges(const std::vector<Cell>& points) {
  std::vector<Edge> edges;
  std::vector<Cell> mirrored = points;
  for (int octant = 0; octant < 4; ++octant) {
    sweep_octant(mirrored, edges);
    for (Cell& point : mirrored) {
      point = octant % 2 == 0 ? Cell{point.y, point.x} : Cell{-point.x, point.y};
    }
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

std::vector<Edge> minimum_forest(std::size_t point_count, std::vector<Edge> edges) {
  if (!std::ranges::is_sorted(edges)) {
    std::ranges::sort(edges);
  }
  DisjointSets trees(point_count);
  std::vector<Edge> forest;
  for (const Edge& edge : edges) {
    if (trees.unite(edge.a, edge.b)) {
      forest.push_back(edge);
    }
  }
  return forest;
}

Length total_length(const std::vector<Edge>& edges) {
  Length length = 0;
  for (const Edge& edge : edges) {
    length += edge.length;
  }
  return length;
}

}  // namespace leaf::solver
