#include "judge/contest/schedule.hpp"

#include <algorithm>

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

bool is_over(const Settings& settings, const Roster& roster, Time now) {
  return settings.closes && std::max(settings.closes, roster.last_close()) < now;
}

Hints hints_of(const Settings& settings, const Roster& roster) {
  return settings.hints.value_or(settings.closes || roster.last_close() ? Hints::after_close
                                                                        : Hints::always);
}

bool gives_hints(const Settings& settings, const Roster& roster, Time now) {
  const Hints hints = hints_of(settings, roster);
  const std::optional<Time> last = std::max(settings.closes, roster.last_close());
  return hints == Hints::always || (hints == Hints::after_close && last && *last < now);
}

bool shows_reference(const Settings& settings, const Roster& roster, Time now) {
  return is_over(settings, roster, now) && gives_hints(settings, roster, now) &&
         !settings.hides_best;
}

std::optional<Time> frozen_since(const Settings& settings, Time now) {
  return settings.freezes && now > *settings.freezes ? settings.freezes : std::nullopt;
}

}  // namespace leaf
