// Judges every attempt of a contest, and chooses the answers that count.
#pragma once

#include <vector>

#include "../contest/contest.hpp"
#include "../rules/released.hpp"
#include "entrant.hpp"

namespace leaf {
LEAF_RELEASED {
  /// By the contest's own times, or with an entrant's deadline in place of its close.
  Timing timing_of(const Settings& settings, std::optional<Time> time);
  Timing timing_of(const Settings& settings, std::optional<Time> time, std::optional<Time> closes);

  /// The result is by ID, whatever the number of threads.
  std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                         Detail detail = Detail::verdicts);

  /// Enough to score one entrant: everybody else is judged with Detail::records.
  std::vector<Entrant> judge_to_score(const Contest& contest, const std::string& entrant,
                                      int threads);

}  // namespace released
}  // namespace leaf
