// Every long comb, as a path through a graph of polynomial size.
//
// Whether a tooth may follow is decided from the last few teeth alone, so combs that end alike
// share a node. Each rule of comb_grower.hpp holds for any stretch of a comb, so forgetting the
// earlier teeth lets more combs through, and loses none of the canonical optimum's that have over
// four piles.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/scheduling/context.hpp"

namespace leaf::solver {

struct CombGraph {
  /// More would prune better, and multiply the nodes.
  static constexpr std::size_t remembered_teeth = 3;

  /// One more tooth, or else an end: a tip, and maybe a fork.
  struct Link {
    /// -1 for an end.
    int target;
    int pile;
    /// The fork's pile, or -1.
    int second_pile;
    int length;
    /// The tooth's or the fork's.
    Cell junction;
  };

  struct Node {
    /// The last teeth's piles; the first is repeated if there are fewer.
    std::array<int, remembered_teeth> piles;
    std::size_t first_link;
    std::size_t end_link;
  };

  /// A link leads to an earlier node.
  std::vector<Node> nodes;
  std::vector<Link> links;
  /// One for each pile and direction.
  std::vector<int> roots;
};

/// Nothing if the deadline passes, or if even this would exhaust the memory.
std::optional<CombGraph> grow_comb_graph(const std::vector<Cell>& piles,
                                         const Bottlenecks& bottlenecks, const Context& context);

}  // namespace leaf::solver
