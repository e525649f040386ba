// Judges every attempt of a contest, and chooses the answers that count.
#pragma once

#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

/// By the contest's own times, or with an entrant's deadline in place of its close.
Timing timing_of(const Settings& settings, std::optional<Time> time);
Timing timing_of(const Settings& settings, std::optional<Time> time, std::optional<Time> closes);

/// Told how many files on disk are judged, and of how many. One thread calls it at a time.
using JudgingProgress = std::function<void(std::size_t done, std::size_t count)>;

/// The result is by ID, whatever the number of threads.
std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail = Detail::verdicts,
                                       const JudgingProgress& progress = {});

/// Enough to score one entrant: everybody else is judged with Detail::records.
std::vector<Entrant> judge_to_score(const Contest& contest, const std::string& entrant, int threads,
                                    Detail detail, const JudgingProgress& progress = {});

}  // namespace leaf
