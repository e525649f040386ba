// Judges every attempt of a contest, and chooses the answers that count.
#pragma once

#include <vector>

#include "judge/submissions/file_judging.hpp"

namespace leaf {

Timing timing_of(const Settings& settings, std::optional<Time> time);

Attempt judge_attempt(const Contest& contest, const ListedAttempt& listed);

/// `attempts` are those of `listed`, judged.
Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       std::vector<Attempt> attempts);

/// The result is by ID, whatever the number of threads.
std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings);

}  // namespace leaf
