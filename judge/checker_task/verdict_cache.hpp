// What checkers have said, in the user's cache folder. Losing it, or failing to write it, only
// costs time.
#pragma once

#include <optional>
#include <string>

#include "judge/checker_task/outcome.hpp"

namespace leaf {

/// `key` is a hash of all that the outcome depends on.
std::optional<Outcome> cached_outcome(const std::string& key);
void cache_outcome(const std::string& key, const Outcome& outcome);

}  // namespace leaf
