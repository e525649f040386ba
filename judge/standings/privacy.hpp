// What people other than the coach may know of the standings.
#pragma once

#include <string>
#include <vector>

#include "judge/standings/standings.hpp"

namespace leaf {

/// What stands for an entrant in file names and links: it is safe whatever the ID holds, and does
/// not show an e-mail address.
std::string entrant_key(const std::string& id);

/// The ID, or the key in place of one that holds an address.
std::string public_id(const std::string& id);

/// With no address in any name or message, none of an entrant's own file names, and nobody who is
/// not ranked. IDs stay, to be shown through public_id() or entrant_key().
Standings published(Standings standings);

/// The tests as one entrant sees them while the leaderboard is hidden or frozen: a best that others
/// may have set shows only where their own points depend on it.
std::vector<TestStanding> without_progress(const Contest& contest, std::vector<TestStanding> tests,
                                           const Entrant& viewer);

}  // namespace leaf
