// What people other than the coach may know of the standings.
#pragma once

#include <string>
#include <vector>

#include "judge/standings/standings.hpp"

namespace leaf {

/// Drops each "@host".
std::string without_hosts(std::string text);

/// What stands for an entrant in file names and links: it is safe whatever the ID holds, and does
/// not show an e-mail address.
std::string entrant_key(const std::string& id);

/// The ID, or the key in place of one that holds an address.
std::string public_id(const std::string& id);

/// With no address in any name or message, none of an entrant's own file names, and nobody who is
/// not ranked. IDs stay, to be shown through public_id() or entrant_key().
Standings published(Standings standings);

/// Whether the site may show entrants their points. With their objective, those may give a secret
/// best away.
bool shows_points(const Contest& contest);

/// With no best, and nothing that follows from one.
std::vector<TestStanding> without_bests(std::vector<TestStanding> tests);

/// For a command that publishes points: a warning if they are secret, and the round is not over.
void warn_of_secret_best(const Contest& contest, Warnings& warnings);

/// The tests as one entrant sees them while the leaderboard is hidden or frozen: a best that others
/// may have set shows only where their own points depend on it.
std::vector<TestStanding> without_progress(const Contest& contest, std::vector<TestStanding> tests,
                                           const Entrant& viewer);

}  // namespace leaf
