// invitations.yaml: the SHA-256 of each token, and whose it is. A token has 192 random bits, so
// its hash needs no salt.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "judge/contest/contest_folder.hpp"
#include "judge/identity/roster.hpp"

namespace leaf {

/// The ID that each token was made for, by the token's hash.
using Invitations = std::map<std::string, std::string>;

Invitations read_invitations(const ContestFolder& folder);

std::string new_token();

/// The link that a token makes on the site at `url`.
std::string link_of(const std::string& url, const std::string& token);

/// The IDs whose links have been opened. Each has a file in opened/, which holds the first time.
std::vector<std::string> read_openings(const ContestFolder& folder);
void record_opening(const ContestFolder& folder, const std::string& id);

// Callers of these two hold the lock of the contest's folder.

/// A new token for each ID, in order. Their earlier ones stay valid.
std::vector<std::string> invite(const ContestFolder& folder,
                                const std::vector<std::string>& entrants);

/// Ends every token of these entrants, under any of their IDs. Throws JudgeError, changing nothing,
/// if one has none.
void revoke(const ContestFolder& folder, const Roster& roster,
            const std::vector<std::string>& entrants);

}  // namespace leaf
