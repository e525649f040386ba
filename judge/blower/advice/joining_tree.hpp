// A short tree that joins all piles, out of the steps that an answer has walked.
//
// The shortest is NP-hard to find, so this is Mehlhorn's heuristic (1988): a breadth-first search
// from all piles at once, which keeps the two ways back wherever fronts of piles that are not yet
// joined meet. If the steps hold no loop, it drops just their dead ends. Time and memory are linear
// in the steps.
#pragma once

#include <vector>

#include "judge/blower/advice/walked_steps.hpp"

namespace leaf {

/// The ends of a way and each cell where it turns, in order.
using Corners = std::vector<Cell>;

/// A key path: it ends at piles or junctions, and has none on the way.
struct Branch {
  /// From the end that is nearer to the root.
  Corners corners;
  Length length = 0;
  /// The branches below it come after it, and before this position.
  std::size_t end = 0;
};

/// In depth-first order from the first pile.
using JoiningTree = std::vector<Branch>;

/// `walked` must join the piles.
JoiningTree joining_tree(const std::vector<Cell>& piles, const WalkedSteps& walked);

}  // namespace leaf
