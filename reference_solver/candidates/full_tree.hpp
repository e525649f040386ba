// A full Steiner tree: one in which every pile is a leaf. Any tree falls into full ones when it is
// cut at its piles.
//
// THE CANONICAL OPTIMUM. Call a "piece" a set of piles, at the cost of a shortest tree on them.
// Among the cheapest ways to connect the yard with pieces, take one with the most pieces, and take
// its two-pile pieces from one fixed minimum spanning tree. Every rule in this folder discards a
// tree only if using it would let a solution become shorter, or stay as short with more pieces. So
// all the rules together keep the canonical optimum, however many ties the yard has.
#pragma once

#include <algorithm>
#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf::solver {

/// Every shape that matters is a caterpillar: its junctions form a path, each holds one pile, and
/// the two at the ends hold one more. The cross has two junctions in one cell.
struct FullTree {
  /// Indexes of piles, in their order along the path.
  std::vector<int> piles;
  /// Two fewer than the piles.
  std::vector<Cell> junctions;
  int length = 0;

  /// The junction that holds the pile at `position`. There must be one.
  [[nodiscard]] int junction_of(int position) const {
    return std::clamp(position - 1, 0, static_cast<int>(junctions.size()) - 1);
  }
};

/// Of those with the same piles, the first of the shortest.
std::vector<FullTree> shortest_of_each_set(std::vector<FullTree> trees);

}  // namespace leaf::solver
