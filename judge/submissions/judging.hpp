// Judges every attempt of a contest, and chooses the answers that count.
#pragma once

#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

Timing timing_of(const Settings& settings, std::optional<Time> time);

/// The result is by ID, whatever the number of threads.
std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings,
                                       Detail detail = Detail::verdicts);

}  // namespace leaf
