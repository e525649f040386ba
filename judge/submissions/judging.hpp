// Judges every attempt of a contest, and chooses the answers that count.
#pragma once

#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

/// By the contest's own times, or by those of one entrant.
Timing timing_of(const Settings& settings, std::optional<Time> time);
Timing timing_of(const Settings& settings, std::optional<Time> time, const Roster& roster,
                 const std::string& entrant);

/// The result is by ID, whatever the number of threads.
std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail = Detail::verdicts);

}  // namespace leaf
