// The longest edge on the path between two points of a minimum spanning tree, in constant time.
//
// Kruskal's algorithm joins trees by rising length. Keep each tree's points in a row, and write
// each edge in the gap where it joins two rows. The longest edge between two points is then the
// latest one written between them: a range maximum.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "reference_solver/geometry/spanning_tree.hpp"

namespace leaf::solver {

class Bottlenecks {
 public:
  /// `tree` spans its points, and is sorted by rising length.
  explicit Bottlenecks(std::vector<Edge> tree);

  /// The edge's index in the tree. The two points must differ.
  [[nodiscard]] int edge_between(int a, int b) const {
    const auto [first, last] = std::minmax(position_[a], position_[b]);
    const auto level = std::bit_width(static_cast<unsigned>(last - first)) - 1;
    const std::vector<int>& latest = latest_[level];
    return std::max(latest[first], latest[last - (1 << level)]);
  }

  [[nodiscard]] int between(int a, int b) const { return tree_[edge_between(a, b)].length; }

  /// The length of a minimum spanning tree of `points`, with bottlenecks as distances. If a
  /// solution falls into parts that each hold one of them, spanning edges rejoin it for no more
  /// than this. Reorders `points`.
  [[nodiscard]] Length spanning_length(std::vector<int>& points) const;

  [[nodiscard]] const std::vector<Edge>& tree() const { return tree_; }

 private:
  std::vector<Edge> tree_;
  std::vector<int> position_;
  // latest_[k][i] is the latest edge in the 2^k gaps from i on.
  std::vector<std::vector<int>> latest_;
};

}  // namespace leaf::solver
