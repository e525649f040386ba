// The steps over which a solution carries piles until they are gathered, as a set. It is the same
// for any order or direction of the moves, and for any padding with empty ones.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "judge/blower/rules/yard.hpp"

namespace leaf {

struct Trace;

struct Shape {
  /// Equal for equal sets.
  std::uint64_t hash = 0;
  /// The straight lines that it is drawn in, which says how much choice went into it.
  std::size_t strokes = 0;
  /// Whether its piles always turn the same way: from x to y, or from y to x.
  bool is_regular = true;
  /// Where the piles end up.
  Cell end;
  /// Where it starts, if one heap makes all the moves.
  std::optional<Cell> start = {};
};

/// For a valid solution.
Shape shape_of(const Yard& yard, const Trace& trace);

}  // namespace leaf
