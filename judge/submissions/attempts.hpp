// The steps of judge_submissions(), for a caller that judges attempts one at a time.
#pragma once

#include <span>
#include <vector>

#include "judge/submissions/file_judging.hpp"

namespace leaf {

/// `files` are those of `listed`, judged. They are left empty.
Attempt assemble_attempt(const Contest& contest, const ListedAttempt& listed,
                         std::span<JudgedFile> files);

Attempt judge_attempt(const Contest& contest, const ListedAttempt& listed);

/// `attempts` are those of `listed`, judged. This sets their timing.
Entrant choose_answers(const Contest& contest, const ListedEntrant& listed,
                       std::vector<Attempt> attempts);

}  // namespace leaf
