// Splits a set of vertices by its holes: the components of what lies outside it.
//
// All holes are flooded together, from the set's rim. Once only one flood is still spreading, it is
// known to own all the rest, so the cost follows the set and its small holes, and not the graph.
#pragma once

#include <vector>

#include "reference_solver/geometry/disjoint_sets.hpp"
#include "reference_solver/relaxation/subtour.hpp"
#include "reference_solver/selection/index_lists.hpp"

namespace leaf::solver {

class HoleFinder {
 public:
  /// `neighbours` has a list for each vertex.
  explicit HoleFinder(const IndexLists& neighbours)
      : neighbours_(neighbours), floods_(neighbours.count(), dry) {}

  /// For each hole of several vertices, everything but that hole. A small set is returned as it is.
  Subtours without_holes(std::span<const int> set);

 private:
  static constexpr int dry = -1;
  static constexpr int inside = -2;

  // Returns the number of vertices that each flood has yet to spread from.
  std::vector<int> spread(DisjointSets& joined);

  const IndexLists& neighbours_;
  // For each vertex: the flood that reached it first, or one of the two marks.
  std::vector<int> floods_;
  std::vector<int> reached_;
};

}  // namespace leaf::solver
