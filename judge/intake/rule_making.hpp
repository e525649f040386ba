// The coach's rulings on times, notices and entrants, from what was typed to rulings.yaml.
#pragma once

#include "judge/contest/contest.hpp"

namespace leaf {

/// Makes all of them or, with a JudgeError, none. An entrant may be given by ID, address or name,
/// and a time in the contest's zone. Returns them as they are stored. The caller holds the lock of
/// the contest's folder.
Rulings make_rulings(const ContestFolder& folder, const Rulings& typed, Warnings& warnings);

}  // namespace leaf
