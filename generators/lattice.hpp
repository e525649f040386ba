// Whole-number geometry for the families.
#pragma once

#include <cstdint>
#include <vector>

#include "generators/plot.hpp"

namespace leaf {

/// The least whole number whose square is at least `value`.
int ceiling_root(std::int64_t value);

/// A square of evenly spaced points, as wide as the yard allows, and centred in it.
struct Lattice {
  /// `wanted_lines` is cut down to the size of the yard.
  Lattice(const Plot& plot, int wanted_lines);

  [[nodiscard]] Cell point(int column, int row) const {
    return {origin + column * step, origin + row * step};
  }

  /// Every point, row by row.
  [[nodiscard]] std::vector<Cell> points() const;

  int lines;
  int step;
  int origin;
};

/// Fills the plot with the points that are nearest to the middle of the yard, by the larger of
/// their two distances along the axes. `offsets` are from there. Throws JudgeError if too few are
/// in the yard.
void place_nearest(Plot& plot, std::vector<Cell> offsets);

/// Fills the plot with a random choice of `cells`, each moved by up to `jitter` both ways.
void place_among(Plot& plot, std::vector<Cell> cells, int jitter);

}  // namespace leaf
