#pragma once

#include <optional>
#include <string>

#include "judge/server/live_contest.hpp"

namespace leaf {

/// A file of the report as it would be now, with nothing hidden, frozen or secret, and with a
/// replay of every attempt. Nothing if there is no such file.
std::optional<std::string> coach_page(const Snapshot& snapshot, const std::string& name,
                                      Language language);

}  // namespace leaf
