#pragma once

#include <functional>
#include <string>

#include "judge/blower/judging/recipe.hpp"
#include "judge/blower/rules/yard.hpp"

namespace leaf {

struct Trial {
  std::uint64_t seed = 0;
  Length yardstick_moves = 0;
  Length best_moves = 0;
  bool is_proven = false;
};

struct SeedSearch {
  int tries = 1;
  std::string yardstick;
  /// For each seed.
  double time_limit = 60;
  int threads = 1;
};

/// Of the seeds from the recipe's upwards, the first on which the yardstick is furthest, as a
/// ratio, from the optimum.
Trial hardest_seed(const Recipe& recipe, const Limits& limits, const SeedSearch& search,
                   const std::function<void(int done)>& on_progress);

}  // namespace leaf
