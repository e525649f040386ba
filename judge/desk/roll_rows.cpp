#include "judge/desk/roll_rows.hpp"

#include <algorithm>
#include <set>

#include "judge/base/judge_error.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/report/feedback.hpp"
#include "judge/report/pages.hpp"
#include "judge/standings/roll.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Files that failed in a row: for one test, or with nothing in them for any.
struct Streak {
  int count = 0;
  std::size_t attempt = 0;
  std::size_t test = 0;
  const Answer* answer = nullptr;
};

Streak longest_streak(const Contest& contest, const Dossier& dossier) {
  std::vector<Streak> streaks(contest.tests.size() + 1);
  for (std::size_t index = 0; index < dossier.attempts().size(); ++index) {
    const KeptAttempt& attempt = *dossier.attempts()[index];
    for (const auto& [test, answer] : attempt.answers) {
      streaks[test] = {answer.result.is_valid() ? 0 : streaks[test].count + 1, index, test,
                       &answer};
    }
    streaks.back() = {attempt.answers.empty() ? streaks.back().count + 1 : 0, index};
  }
  return std::ranges::max(streaks, {},
                          [](const Streak& each) { return std::pair(each.count, each.attempt); });
}

Json failing_json(const Contest& contest, const Dossier& dossier, const RefusedUploads* refused,
                  Language language) {
  const Streak streak = longest_streak(contest, dossier);
  if (refused != nullptr && refused->count >= streak.count) {
    return {{"count", refused->count},
            {"why", printable(located(refused->file, 0,
                                      translated(refused->reason, language, refused->blanks)))}};
  }
  if (streak.count == 0) {
    return {};
  }
  if (streak.answer == nullptr) {
    const std::vector<Notice>& notices = dossier.attempts()[streak.attempt]->notices;
    return {{"count", streak.count},
            {"why", notices.empty()
                        ? translated(Text::no_answer_in_it, language)
                        : printable(located(notices[0].place.for_entrant(), 0,
                                            describe(contest.task(), notices[0], language)))}};
  }
  const Result& result = streak.answer->result;
  const std::string why =
      result.is_unjudged() ? result.findings->for_coach() : result.explain(language).message;
  Json failing = {{"count", streak.count},
                  {"why", printable(about_file(streak.answer->place.for_entrant(), result.line, why,
                                               language))}};
  if (has_replay(contest.task(), *streak.answer)) {
    failing["replay"] = replay_name(contest.tests[streak.test].id, dossier.id(), streak.attempt);
  }
  return failing;
}

// In little room, as there may be 20,000: the grade, the text, and the replay's name.
Json cells_json(const Pages& pages, const Standing& row) {
  Json cells = Json::array();
  for (std::size_t test = 0; test < row.points.size(); ++test) {
    if (row.entrant.answers[test].is_missing()) {
      cells.emplace_back();
      continue;
    }
    Json cell = pages.cell(row, test);
    cells.push_back(
        Json::array({cell["grade"], cell[cell["valid"] ? "points" : "verdict"], cell["replay"]}));
  }
  return cells;
}

}  // namespace

void add_roll_to(Json& state, const Snapshot& snapshot,
                 const std::map<std::string, RefusedUploads>& refused, Language language) {
  const Contest& contest = *snapshot.contest;
  const Standings standings =
      snapshot.standings(std::nullopt, [](const std::string&) { return History::times; });
  const Pages pages(contest, standings, {language});
  std::set<std::string> have_opened;
  for (const std::string& id : read_openings(contest.folder)) {
    have_opened.insert(contest.roster.entrant_of(id));
  }
  std::map<std::string, const RefusedUploads*> refused_of;
  for (const auto& [id, uploads] : refused) {
    refused_of[contest.roster.entrant_of(id)] = &uploads;
  }
  Json rows = Json::array();
  for (const RollEntry& entry : take_roll(contest, standings)) {
    const Standing& row = entry.standing;
    const std::string& id = row.entrant.id;
    const std::vector<Attempt>& attempts = row.entrant.attempts;
    rows.push_back(
        {{"id", id},
         {"name", printable(row.name)},
         {"page", attempts.empty() ? "" : entrant_page_name(id)},
         {"rank", row.rank},
         {"total", pages.spell(row.total)},
         {"invited", entry.is_invited},
         {"opened", have_opened.contains(id)},
         {"attempts", attempts.size()},
         {"uncounted",
          std::ssize(attempts) - std::ranges::count(attempts, Timing::on_time, &Attempt::timing)},
         {"last", json_time(attempts.empty() ? std::nullopt : attempts.back().time)},
         {"closes", json_time(entry.closes)},
         {"ranked", entry.is_ranked},
         {"failing",
          failing_json(contest, *snapshot.view_of(id).dossier, refused_of[id], language)},
         {"cells", cells_json(pages, row)}});
  }
  state["entrants"] = std::move(rows);
  state["complete"] = standings.is_complete();
  state["tests"] = Json::array();
  for (const Test& test : contest.tests) {
    state["tests"].push_back(
        {{"id", test.id}, {"label", printable(contest.task().label(test.id))}});
  }
}

}  // namespace leaf
