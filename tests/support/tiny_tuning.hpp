#pragma once

#include <gtest/gtest.h>

#include <array>
#include <atomic>

#include "generators/random.hpp"
#include "reference_solver/scheduling/context.hpp"

namespace leaf::solver {

/// Limits so low that small yards reach them. Each is left ample now and then, as one that is
/// reached can keep the search from the next.
inline Tuning tiny_tuning(Random& random) {
  Tuning tuning;
  const auto lower = [&]<typename Limit>(Limit& limit, int least, int most) {
    if (random.between(0, 2) > 0) {
      limit = static_cast<Limit>(random.between(least, most));
    }
  };
  tuning.takes_unproven_trees = random.between(0, 2) == 0;
  tuning.most_piles_for_late_fallback = random.between(0, 1000);

  tuning.short_sizes = {static_cast<std::size_t>(random.between(4, 5)), 4};
  lower(tuning.most_pricing_rounds, 1, 3);
  lower(tuning.combs_per_round, 1, 30);
  lower(tuning.steps_per_root, 0, 30);
  lower(tuning.combs_per_root, 1, 4);
  lower(tuning.first_work_per_pile, 0, 100);

  lower(tuning.most_stalled_rounds, 0, 2);
  lower(tuning.most_cut_rounds, 0, 4);
  lower(tuning.paced_rounds, 1, 2);
  lower(tuning.slow_share, 1, 2);
  lower(tuning.rounds_per_node, 1, 3);
  lower(tuning.strong_branchings_per_node, 0, 3);
  lower(tuning.pivots_per_strong_branch, 0, 10);
  lower(tuning.open_percent_to_restart, 0, 90);
  lower(tuning.rounding_work_per_vertex, 0, 100);
  lower(tuning.head_start_factor, 0, 5);
  tuning.work_per_window = random.between(0, 10'000);
  tuning.first_window = tuning.smallest_window = random.between(4, 16);

  tuning.work_before_sweeps = {random.between(0, 3) == 0 ? 100'000 : 0, 0};
  lower(tuning.laps_per_doubling, 1, 4);
  lower(tuning.laps_per_share, 1, 4);
  lower(tuning.most_stalled_price_rounds, 1, 2);
  tuning.most_seats = random.between(0, 9) == 0 ? 5 : 256;
  tuning.first_orders = random.between(1, 4);
  tuning.first_width = random.between(1, 8);
  lower(tuning.narrowest_beam, 1, 4);
  lower(tuning.most_work_per_forest, 0, 30);
  lower(tuning.sweep_bytes, 0, 20'000);
  return tuning;
}

/// Which caps some searches have reached.
class ReachedCaps {
 public:
  [[nodiscard]] auto recorder() {
    return [this](Cap cap) { has_reached_.at(static_cast<std::size_t>(cap)) = true; };
  }

  void expect(std::initializer_list<Cap> caps) const {
    for (const Cap cap : caps) {
      EXPECT_TRUE(has_reached_.at(static_cast<std::size_t>(cap))) << static_cast<int>(cap);
    }
  }

  void expect_all() const {
    for (int cap = 0; cap < static_cast<int>(Cap::count); ++cap) {
      expect({static_cast<Cap>(cap)});
    }
  }

 private:
  std::array<std::atomic<bool>, static_cast<std::size_t>(Cap::count)> has_reached_{};
};

}  // namespace leaf::solver
