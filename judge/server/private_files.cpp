#include "judge/server/private_files.hpp"

#include <fmt/format.h>

#include "judge/contest/schedule.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/handout/handout.hpp"
#include "judge/handout/home_page.hpp"
#include "judge/platforms/statement.hpp"
#include "judge/platforms/zip.hpp"
#include "judge/report/pages.hpp"
#include "judge/report/replay_page.hpp"
#include "judge/server/uploads.hpp"
#include "judge/submissions/file_judging.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf {
namespace {

// The part of the front page that is the entrant's own.
std::string own_section(const Snapshot& snapshot, const std::string& entrant) {
  const Contest& contest = *snapshot.contest;
  const Settings& settings = contest.settings;
  Standings standings = snapshot.standings_for(entrant);
  const Time now = current_time();
  const Timing timing = timing_of(settings, now, contest.roster, entrant);
  if (!shows_progress(settings, now)) {
    standings.tests = without_progress(contest, standings.tests, standings.find(entrant)->entrant);
  }
  Json values = Pages(contest, standings, {settings.language, true, true, ""})
                    .entrant_values(*standings.find(entrant));
  values.update(statement_values(make_statement(settings, Delivery::files, settings.language)));
  values["shows_rank"] = shows_progress(settings, now) && is_ranked(contest, entrant) &&
                         snapshot.entrants.contains(entrant);
  values["has_home_page"] = has_home_page();
  values["has_opened"] = timing != Timing::early;
  values["is_open"] = timing == Timing::on_time;
  values["has_attempts"] = snapshot.entrants.contains(entrant);
  const std::optional<Time> time =
      timing == Timing::early ? settings.opens : deadline_of(settings, contest.roster, entrant);
  const Text key = timing == Timing::early
                       ? Text::not_open
                       : (timing == Timing::late ? Text::closed : Text::closes_at);
  values["schedule"] =
      time ? Json(translated(key, settings.language, {{"time", readable_time(*time)}})) : Json();
  return render("judge/server/web/own_section.html", values, settings.language);
}

std::optional<std::string> own_replay(const Snapshot& snapshot, const std::string& entrant,
                                      std::size_t test, const std::string& name) {
  const Contest& contest = *snapshot.contest;
  const Language language = contest.settings.language;
  const Standings standings = snapshot.standings_for(entrant);
  const Standing& row = *standings.find(entrant);
  const std::string stem = replay_name(contest.tests[test].id, entrant);
  const Answer* answer = name == "data/" + stem + ".js" ? &row.entrant.answers[test] : nullptr;
  std::string result = Pages(contest, standings, {language, true, true, ""}).result_line(row, test);
  for (std::size_t index = 0; index < row.entrant.attempts.size(); ++index) {
    if (name == "data/" + replay_name(contest.tests[test].id, entrant, index) + ".js") {
      answer = &row.entrant.attempts[index].answers[test];
      result = row.entrant.attempts[index].name;
    }
  }
  std::optional<std::string> script;
  if (answer != nullptr && has_replay(*answer)) {
    reread(contest, {answer->place}, [&](std::size_t /*index*/, ByteSource& moves) {
      const PackedTrace trace = packed(trace_moves(contest.tests[test].yard, moves));
      script = data_script(Path(name).stem().string(),
                           answer_data(answer->judgement, trace, row.name, result, language));
    });
  }
  return script;
}

}  // namespace

bool is_private(const std::string& name) {
  return name == "me.html" || name == "handout.zip" || name == "judge.html" ||
         name.starts_with("inputs/") || name.starts_with("data/");
}

std::optional<std::string> private_file(const Snapshot& snapshot, const std::string& entrant,
                                        const std::string& name) {
  const Contest& contest = *snapshot.contest;
  if (name == "me.html") {
    return own_section(snapshot, entrant);
  }
  require_open(contest.settings, current_time());
  if (name == "judge.html" && has_home_page()) {
    return home_page(contest, true, deadline_of(contest.settings, contest.roster, entrant));
  }
  if (name == "handout.zip") {
    return zip_bytes(contestants_package(contest).files);
  }
  for (std::size_t index = 0; index < contest.tests.size(); ++index) {
    const Test& test = contest.tests[index];
    if (name == "inputs/" + input_name(test.id)) {
      return canonical_text(test.yard);
    }
    if (name == fmt::format("data/{}.js", test.id)) {
      return data_script(std::to_string(test.id),
                         yard_data(test.yard, fmt::format("Test {}", test.id), {}));
    }
    if (name.starts_with("data/" + replay_name(test.id, entrant))) {
      return own_replay(snapshot, entrant, index, name);
    }
  }
  return std::nullopt;
}

}  // namespace leaf
