// What one entrant may see. Nothing here reads another entrant's file, nor a reference before the
// round is over.
#pragma once

#include <optional>
#include <string>

#include "judge/report/pages.hpp"
#include "judge/server/fair_share.hpp"
#include "judge/server/live_contest.hpp"

namespace leaf {

/// Whether only an entrant may ask for this name.
bool is_private(const std::string& name);

/// The part of the front page that is the entrant's own.
std::string own_section(LiveContest& live, const std::string& id, std::uint64_t largest_upload);

/// Any other; nothing if there is no such file for them. Throws a Refusal before the opening.
std::optional<std::string> private_file(const OwnView& view, FairShare& share,
                                        const std::string& name);

/// What the player loads under data/: a test, or an answer of this entrant's.
std::optional<std::string> replay_file(const OwnView& view, const std::string& name,
                                       const PageOptions& options);

}  // namespace leaf
