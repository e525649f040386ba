// What one entrant may see. Nothing here reads a reference, or another entrant's file.
#pragma once

#include <optional>
#include <string>

#include "judge/server/live_contest.hpp"

namespace leaf {

/// Whether only an entrant may ask for this name.
bool is_private(const std::string& name);

/// Nothing if there is no such file for them. Throws a Refusal before the opening.
std::optional<std::string> private_file(const Snapshot& snapshot, const std::string& entrant,
                                        const std::string& name);

}  // namespace leaf
