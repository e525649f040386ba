#include "judge/contest/schedule.hpp"

namespace leaf {

std::optional<Time> deadline_of(const Settings& settings, const Roster& roster,
                                const std::string& entrant) {
  const RosterLine* line = roster.find(roster.entrant_of(entrant));
  return line != nullptr && line->closes ? line->closes : settings.closes;
}

std::optional<Time> frozen_since(const Settings& settings, Time now) {
  return settings.freezes && now > *settings.freezes ? settings.freezes : std::nullopt;
}

}  // namespace leaf
