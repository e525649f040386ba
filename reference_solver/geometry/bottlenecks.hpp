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
    return largest(edges_, position_[a], position_[b]);
  }

  [[nodiscard]] int between(int a, int b) const {
    return largest(lengths_, position_[a], position_[b]);
  }

  /// The length of a minimum spanning tree of `points`, with bottlenecks as distances. If a
  /// solution falls into parts that each hold one of them, spanning edges rejoin it for no more
  /// than this. Uses `points` up.
  [[nodiscard]] Length spanning_length(std::vector<int>& points) const;

  [[nodiscard]] const std::vector<Edge>& tree() const { return tree_; }

 private:
  [[nodiscard]] int largest(const std::vector<int>& table, int a, int b) const {
    const int first = std::min(a, b);
    const int last = std::max(a, b);
    const auto level = std::bit_width(static_cast<unsigned>(last - first) | 1U) - 1;
    const int* row = &table[level * position_.size()];
    return std::max(row[first], row[last - (1 << level)]);
  }

  std::vector<Edge> tree_;
  std::vector<int> position_;
  // Row k has, for each gap, the latest edge in the 2^k gaps from there on, and its length.
  std::vector<int> edges_;
  std::vector<int> lengths_;
};

}  // namespace leaf::solver
