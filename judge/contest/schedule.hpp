// What the clock allows. An entrant may have a deadline of their own.
#pragma once

#include <optional>
#include <string>

#include "judge/contest/settings.hpp"

namespace leaf {

std::optional<Time> deadline_of(const Settings& settings, const Roster& roster,
                                const std::string& entrant);

/// The opening and their deadline, if there are any, as a sentence on a line each.
std::string times_text(const Settings& settings, const Roster& roster, const std::string& entrant);

/// Whether everybody has a deadline, and the last has passed.
bool is_over(const Settings& settings, const Roster& roster, Time now);

/// The setting, or else what its default is with these deadlines.
Hints hints_of(const Settings& settings, const Roster& roster);

/// Whether entrants get hints, a lesson in their reply, and the editorial.
bool gives_hints(const Settings& settings, const Roster& roster, Time now);

/// Whether the site lays the reference under an entrant's replay.
bool shows_reference(const Settings& settings, const Roster& roster, Time now);

/// The time at which the leaderboard stands still, if that has come.
std::optional<Time> frozen_since(const Settings& settings, Time now);

/// Whether entrants may know how the others stand.
inline bool shows_progress(const Settings& settings, Time now) {
  return !settings.hides_leaderboard && !frozen_since(settings, now);
}

}  // namespace leaf
