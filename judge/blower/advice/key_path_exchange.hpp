// Hints by key-path exchange: cut one branch, and join the two parts where they are nearest.
#pragma once

#include "judge/blower/advice/joining_tree.hpp"

namespace leaf {

struct Hint {
  /// The branch's position in the tree.
  std::size_t branch = 0;
  Corners cut;
  Corners join;
  Length saves = 0;
};

/// Up to three, the largest first. Any of them can be taken, alone or together, and their savings
/// then add up. The effort is capped, so a tree with millions of turns may get fewer than it has.
std::vector<Hint> find_hints(const JoiningTree& tree);

}  // namespace leaf
