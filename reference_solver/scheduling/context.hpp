// What every part of one search shares. None of it changes while the search runs.
#pragma once

#include <cstdint>
#include <functional>

#include "reference_solver/scheduling/deadline.hpp"
#include "reference_solver/scheduling/tuning.hpp"

namespace leaf::solver {

/// Each place where a limit of the Tuning cuts something short, which no bound may then count on.
enum class Cap {
  grown_piles,
  kept_piles,
  links,
  pricing_rounds,
  steps_per_root,
  combs_per_root,
  /// The list of long combs is complete for only part of the gap, or for none of it.
  partial_shortlist,
  no_shortlist,
  seats,
  work_per_forest,
  beam_width,
  sweep_bytes,
  count,
};

struct Context {
  Deadline deadline{};
  Tuning tuning{};
  /// If set, it is called on any thread.
  std::function<void(Cap)> on_cap{};

  /// Returns `is_reached`.
  bool reaches(Cap cap, bool is_reached = true) const {  // NOLINT(modernize-use-nodiscard)
    if (is_reached && on_cap) {
      on_cap(cap);
    }
    return is_reached;
  }

  /// Whether a search that has this bound takes a tree of this cost.
  [[nodiscard]] bool takes_tree(std::int64_t cost, std::int64_t bound) const {
    return tuning.takes_unproven_trees || cost <= bound;
  }
};

}  // namespace leaf::solver
