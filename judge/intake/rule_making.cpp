#include "judge/intake/rule_making.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/identity/fits.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// The ID of the entrant that was typed. One with a standing ruling may have left the class list.
std::string entrant_ruled_on(const Directory& directory, const Settings& settings,
                             const Ruling& ruling) {
  const std::string& text = ruling.entrant;
  if (!ruling.value && std::ranges::count(settings.rulings, text, &Ruling::entrant) > 0) {
    return directory.roster().entrant_of(text);
  }
  const Fit fit = fit_typed(directory, text);
  if (directory.spellings_of(fit.id).empty()) {
    const std::vector<std::string> near = directory.likeliest(text, text);
    throw JudgeError(
        fmt::format("expected an entrant's ID, address or name, found {}{}", quote(text),
                    near.empty() ? "" : "; the nearest is " + directory.describe(near.front())));
  }
  return directory.roster().entrant_of(fit.id);
}

// Joined entrants may each have brought a ruling.
void add_undoing(Rulings& made, const Ruling& ruling, const Settings& settings,
                 const Roster& roster) {
  const std::size_t before = made.size();
  for (const Ruling& standing : settings.rulings) {
    if (standing.key == ruling.key && roster.entrant_of(standing.entrant) == ruling.entrant) {
      made.push_back({standing.entrant, standing.key, std::nullopt});
    }
  }
  if (made.size() == before) {
    throw JudgeError(fmt::format("expected a ruling on {}{} to undo, found none", ruling.key,
                                 ruling.entrant.empty() ? "" : " for " + ruling.entrant));
  }
}

void check_own_deadlines(const Settings& settings, const Roster& roster, const Rulings& made,
                         Warnings& warnings) {
  for (const Ruling& ruling : made) {
    const std::optional<Time> own = roster.closes_of(roster.entrant_of(ruling.entrant));
    if (ruling.key == "closes" && ruling.value && own && own < settings.opens) {
      throw JudgeError(fmt::format("expected a close after the opening at {}, found one at {}",
                                   settings.zone.readable(*settings.opens),
                                   settings.zone.readable(*own)));
    }
  }
  if (std::ranges::count(made, "closes", &Ruling::key) == 0) {
    return;
  }
  std::set<std::string> entrants;
  for (const auto& [entrant, line] : roster.lines()) {
    entrants.insert(entrant);
  }
  for (const Ruling& ruling : settings.rulings) {
    entrants.insert(roster.entrant_of(ruling.entrant));
  }
  for (const std::string& entrant : entrants) {
    if (const auto own = roster.closes_of(entrant);
        own && (!settings.closes || own < settings.closes)) {
      warnings.push_back(fmt::format("{} has less time than the others: their own deadline is {}",
                                     entrant, settings.zone.readable(*own)));
    }
  }
}

}  // namespace

Rulings make_rulings(const ContestFolder& folder, const Rulings& typed, Warnings& warnings) {
  const Settings written = read_written_settings(folder);
  Rulings all = read_rulings(folder);
  Settings settings = overrule(folder, written, all);
  const Roster roster = read_roster(folder, settings);
  const bool was_shown =
      folder.task().pictures() != nullptr && shows_reference(settings, roster, current_time());
  const bool had_deadline = settings.closes.has_value();
  std::optional<Directory> directory;
  Rulings made;
  for (Ruling ruling : typed) {
    if (const std::vector<std::string> keys = ruling_keys(!ruling.entrant.empty());
        std::ranges::count(keys, ruling.key) == 0) {
      throw JudgeError(fmt::format("expected {} for {}, found {}", list_choices(keys),
                                   ruling.entrant.empty() ? "the contest" : "an entrant",
                                   quote(ruling.key)));
    }
    if (!ruling.entrant.empty()) {
      if (!directory) {
        directory.emplace(read_directory(folder, roster, warnings));
      }
      ruling.entrant = entrant_ruled_on(*directory, settings, ruling);
    }
    const std::ptrdiff_t known = std::ssize(made);
    if (ruling.value) {
      made.push_back({ruling.entrant, ruling.key, checked_value(folder, ruling, settings.zone)});
    } else {
      add_undoing(made, ruling, settings, roster);
    }
    // A zone holds for the times that follow it.
    all.insert(all.end(), made.begin() + known, made.end());
    settings = overrule(folder, written, all);
  }
  check_ruled_times(folder, settings);
  const Roster after = read_roster(folder, settings);
  check_own_deadlines(settings, after, made, warnings);
  add_rulings(folder, made);
  if (was_shown && !is_over(settings, after, current_time())) {
    warnings.emplace_back(
        "the round was over, so entrants may have seen hints and the references on the site");
  }
  if (had_deadline && !settings.closes) {
    warnings.emplace_back("there is now no deadline, so attempts that were late count");
  }
  warn_of_disagreements(folder, read_settings(folder), after, warnings);
  return made;
}

}  // namespace leaf
