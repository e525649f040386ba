#pragma once

#include <vector>

#include "judge/blower/rules/cell.hpp"

namespace leaf {

/// A pile blown from one cell to another: first along x, then along y.
struct Walk {
  Cell from;
  Cell to;
};

inline Length total_length(const std::vector<Walk>& walks) {
  Length length = 0;
  for (const Walk& walk : walks) {
    length += distance(walk.from, walk.to);
  }
  return length;
}

}  // namespace leaf
