// From an objective and the best to points, in exact arithmetic.
#pragma once

#include <vector>

#include "judge/base/points.hpp"
#include "judge/task/objective.hpp"

namespace leaf {

class YamlValue;

enum class Goal { max, min };

/// With r as the larger of the objective and the best over the smaller.
struct ScoreRule {
  enum class Kind { power, curve, value };

  struct Corner {
    Points ratio;
    Points percent;
  };

  Kind kind = Kind::power;
  /// floor + (100 - floor) / r^power.
  unsigned power = 1;
  Points floor = {};
  /// By rising ratio.
  std::vector<Corner> curve = {};
};

ScoreRule read_score_rule(const YamlValue& score);

inline bool is_better(Goal goal, Objective one, Objective other) {
  return goal == Goal::min ? is_smaller(one, other) : is_smaller(other, one);
}

/// For a power or a curve: a share of `full`, rounded half up to `decimals` places.
Points relative_points(const ScoreRule& rule, Goal goal, Objective own, Objective best, Points full,
                       int decimals);

/// `own` times `each`, rounded likewise, and never below zero. It must fit in Points.
Points absolute_points(Objective own, Points each, int decimals);

}  // namespace leaf
