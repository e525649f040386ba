#include "judge/contest/schedule.hpp"

#include "judge/formats/translations.hpp"

namespace leaf {

std::optional<Time> deadline_of(const Settings& settings, const Roster& roster,
                                const std::string& entrant) {
  const std::optional<Time> own = roster.closes_of(roster.entrant_of(entrant));
  return own ? own : settings.closes;
}

std::string times_text(const Settings& settings, const Roster& roster, const std::string& entrant) {
  std::string text;
  for (const auto& [key, time] : {std::pair(Text::not_open, settings.opens),
                                  {Text::closes_at, deadline_of(settings, roster, entrant)}}) {
    if (time) {
      text += (text.empty() ? "" : "\n") +
              translated(key, settings.language, {{"time", settings.local(*time)}});
    }
  }
  return text;
}

std::optional<Time> frozen_since(const Settings& settings, Time now) {
  return settings.freezes && now > *settings.freezes ? settings.freezes : std::nullopt;
}

}  // namespace leaf
