// Rectilinear minimum spanning trees in O(n log n).
//
// Of two points in the same octant around p, the farther is no farther from the nearer than from
// p. So some minimum tree joins each point only to its nearest neighbour in an octant, and four of
// the eight octants are enough to meet each such edge from one of its ends.
#pragma once

#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf::solver {

/// `a` and `b` are indexes of points.
struct Edge {
  int length = 0;
  int a = 0;
  int b = 0;

  auto operator<=>(const Edge&) const = default;
};

/// At most 4n edges that hold a minimum spanning tree of distinct `points`.
std::vector<Edge> octant_edges(const std::vector<Cell>& points);

/// Kruskal's minimum forest, by rising length and then by index.
std::vector<Edge> minimum_forest(std::size_t point_count, std::vector<Edge> edges);

inline std::vector<Edge> minimum_spanning_tree(const std::vector<Cell>& points) {
  return minimum_forest(points.size(), octant_edges(points));
}

Length total_length(const std::vector<Edge>& edges);

}  // namespace leaf::solver
