#include "judge/contest/overruling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

void put_in_force(Settings& settings, const std::string& key, const std::string& value) {
  if (key == "timezone") {
    settings.zone = TimeZone::named(value).value();
  } else if (key == "leaderboard") {
    settings.hides_leaderboard = value == "hidden";
  } else if (key == "best") {
    settings.hides_best = value == "secret";
  } else if (key == "hints") {
    settings.hints =
        value == "always" ? Hints::always : (value == "never" ? Hints::never : Hints::after_close);
  } else if (key == "language") {
    settings.language = value == "fr" ? Language::fr : Language::en;
  } else if (key == "notice") {
    settings.notice = value;
  } else if (key == "opens") {
    settings.opens = parse_time(value);
  } else {
    (key == "closes" ? settings.closes : settings.freezes) = parse_time(value);
  }
}

// What contest.yaml says on the subject of a ruling, if anything.
std::optional<std::string> written_on(const Ruling& ruling, const Settings& settings,
                                      const Roster& roster) {
  if (ruling.entrant.empty()) {
    const auto found = settings.written.find(ruling.key);
    return found == settings.written.end() ? std::nullopt : std::optional(found->second);
  }
  const RosterLine* line = roster.find(roster.entrant_of(ruling.entrant));
  if (line != nullptr && ruling.key == "closes" && line->closes) {
    return iso_time(*line->closes);
  }
  if (line != nullptr && ruling.key == "ranked" && !line->is_ranked) {
    return "false";
  }
  return std::nullopt;
}

}  // namespace

std::string checked_value(const ContestFolder& folder, const Ruling& ruling, const TimeZone& zone) {
  static const std::map<std::string, std::vector<std::string>> choices = {
      {"leaderboard", {"live", "hidden"}},
      {"best", {"shown", "secret"}},
      {"hints", {"always", "never", "after-close"}},
      {"language", {"en", "fr"}},
      {"ranked", {"true", "false"}}};
  const std::string& value = ruling.value.value();
  const std::string what =
      ruling.line == 0 ? ruling.key : located(folder.rulings().string(), ruling.line, ruling.key);
  const auto refuse = [&](std::string_view expected) {
    throw JudgeError(fmt::format("{}: expected {}, found {}", what, expected, quote(value)));
  };
  if (const auto words = choices.find(ruling.key);
      words != choices.end() && std::ranges::count(words->second, value) == 0) {
    refuse(list_choices(words->second));
  }
  if (ruling.key == "timezone" && !TimeZone::named(value)) {
    refuse(zone_form);
  }
  if (takes_a_time(ruling.key) && value != no_time) {
    return iso_time(zone.moment_of(value, what));
  }
  return ruling.key == "notice" ? printable_lines(value) : value;
}

Settings overrule(const ContestFolder& folder, Settings written, const Rulings& rulings) {
  written.history = rulings;
  mark_standing(written.history);
  std::ranges::copy_if(written.history, std::back_inserter(written.rulings), &Ruling::stands);
  for (Ruling& ruling : written.rulings) {
    ruling.value = checked_value(folder, ruling, written.zone);
    if (ruling.entrant.empty()) {
      put_in_force(written, ruling.key, *ruling.value);
    }
  }
  return written;
}

void overrule(Roster& roster, const Settings& settings) {
  for (const Ruling& ruling : settings.rulings) {
    if (ruling.key == "ranked") {
      roster.set_ranked(roster.entrant_of(ruling.entrant), ruling.value == "true");
    } else if (ruling.key == "closes" && !ruling.entrant.empty()) {
      roster.set_closes(roster.entrant_of(ruling.entrant), parse_time(ruling.value.value()));
    }
  }
}

void check_ruled_times(const ContestFolder& folder, const Settings& settings) {
  if (settings.closes && settings.closes < settings.opens) {
    const auto last =
        std::find_if(settings.rulings.rbegin(), settings.rulings.rend(), [](const Ruling& ruling) {
          return ruling.entrant.empty() && is_one_of(ruling.key, "opens closes");
        });
    const std::string message = fmt::format(
        "expected a close after the opening at {}, found one at {}",
        settings.zone.readable(*settings.opens), settings.zone.readable(*settings.closes));
    throw JudgeError(last->line == 0 ? message
                                     : located(folder.rulings().string(), last->line,
                                               message + "; \"leaf rule\" changes or undoes it"));
  }
}

std::vector<Disagreement> disagreements(const Settings& settings, const Roster& roster) {
  std::vector<Disagreement> found;
  for (const Ruling& ruling : settings.rulings) {
    if (const auto written = written_on(ruling, settings, roster);
        written && written != ruling.value) {
      found.push_back({ruling, *written});
    }
  }
  return found;
}

std::string readable_value(const std::string& key, const std::string& value, const TimeZone& zone,
                           Language language) {
  const std::optional<Time> time = takes_a_time(key) ? parse_time(value) : std::nullopt;
  return time ? zone.readable(*time, language) : value;
}

void warn_of_disagreements(const ContestFolder& folder, const Settings& settings,
                           const Roster& roster, Warnings& warnings) {
  for (const auto& [ruling, written] : disagreements(settings, roster)) {
    warnings.push_back(located(
        folder.rulings().string(), ruling.line,
        fmt::format(R"({}{} is "{}" by this ruling, which wins over "{}" in contest.yaml. )"
                    "To undo it: leaf rule {} {} --undo{}",
                    ruling.key, ruling.entrant.empty() ? "" : " for " + ruling.entrant,
                    readable_value(ruling.key, ruling.value.value(), settings.zone),
                    readable_value(ruling.key, written, settings.zone),
                    shell_word(folder.root().string()), ruling.key,
                    ruling.entrant.empty() ? "" : " --entrant=" + shell_word(ruling.entrant))));
  }
}

}  // namespace leaf
