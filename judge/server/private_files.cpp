#include "judge/server/private_files.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/size_text.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/report/pages.hpp"
#include "judge/server/uploads.hpp"
#include "judge/submissions/file_judging.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/text.hpp"
#include "judge/system/zip.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

// With their row alone.
Standings own_standings(const OwnView& view) {
  const Contest& contest = *view.contest;
  Standings standings{&contest.task(),
                      contest.settings.title,
                      contest.settings.decimals,
                      test_standings(contest, view.records),
                      {}};
  standings.rows.push_back(
      score_entrant(contest, standings.tests, view.dossier->entrant(contest, History::whole)));
  return standings;
}

Json rank_values(const Snapshot& snapshot, const Standings& own) {
  std::vector<Points> totals;
  for (const auto& dossier : snapshot.dossiers) {
    if (is_ranked(*snapshot.contest, dossier->id())) {
      totals.push_back(total_for(*snapshot.contest, own.tests, dossier->records()));
    }
  }
  std::sort(totals.begin(), totals.end());
  return {{"shows_rank", true},
          {"rank", rank_of(own.rows[0].total, totals)},
          {"entrant_count", totals.size()}};
}

Json schedule_values(const Settings& settings, Timing timing, std::optional<Time> closes) {
  const std::optional<Time> time = timing == Timing::early ? settings.opens : closes;
  if (!time) {
    return {};
  }
  const Text key = timing == Timing::early
                       ? Text::not_open
                       : (timing == Timing::late ? Text::closed : Text::closes_at);
  Json values = timed_text(key, *time, settings.zone, settings.language);
  values["counts_down"] = timing != Timing::late;
  return values;
}

PageOptions own_page_options(const Contest& contest) {
  return {.language = contest.settings.language,
          .is_live = true,
          .shows_points = shows_points(contest),
          .gives_hints = gives_hints(contest.settings, contest.roster, current_time())};
}

// Under `keep: last-attempt`, what the next upload would throw away.
Json stake_values(const Contest& contest, const Entrant& entrant) {
  if (contest.settings.keep != Keep::last_attempt) {
    return Json::object();
  }
  std::vector<int> tests;
  for (std::size_t test = 0; test < contest.tests.size(); ++test) {
    if (entrant.answers[test].result.is_valid() || entrant.answers[test].result.is_unjudged()) {
      tests.push_back(contest.tests[test].id);
    }
  }
  const Language language = contest.settings.language;
  const std::string lost = translated(Text::will_be_lost, language,
                                      {{"tests", printable(list_tests(contest.task(), tests))}});
  return {{"at_stake",
           translated(Text::send_all_together, language) + (tests.empty() ? "" : ' ' + lost)},
          {"has_files_at_stake", !tests.empty()}};
}

std::optional<std::string> own_replay(const OwnView& view, const Pictures& pictures,
                                      std::size_t test, const std::string& name,
                                      const PageOptions& options) {
  const Contest& contest = *view.contest;
  const std::string& entrant = view.dossier->id();
  Standings standings = own_standings(view);
  const Standing& row = standings.rows[0];
  if (!options.is_for_coach && !shows_progress(contest.settings, current_time())) {
    standings.tests = without_progress(contest, standings.tests, row.entrant);
  }
  const Pages pages(contest, standings, options);
  const std::string stem = replay_name(contest.tests[test].id, entrant);
  const Answer* answer = name == "data/" + stem + ".js" ? &row.entrant.answers[test] : nullptr;
  std::string score = pages.result_line(row, test);
  for (std::size_t index = 0; index < row.entrant.attempts.size(); ++index) {
    if (name == "data/" + replay_name(contest.tests[test].id, entrant, index) + ".js") {
      answer = &row.entrant.attempts[index].answers[test];
      score = row.entrant.attempts[index].name;
    }
  }
  std::optional<std::string> script;
  if (answer != nullptr && pictures.has_replay(answer->result)) {
    reread(contest, {answer->place}, [&](std::size_t /*index*/, ByteSource& content) {
      const Result traced = pictures.traced(contest.tests[test], answer->result, content);
      script = data_script(
          Path(name).stem().string(),
          pictures.answer_replay(traced, row.name, score, pages.scoring(test), options.language));
    });
  }
  return script;
}

std::string test_script(const Contest& contest, const Pictures& pictures, const Test& test,
                        const PageOptions& options) {
  std::optional<Result> reference;
  if (test.reference &&
      (options.is_for_coach || shows_reference(contest.settings, contest.roster, current_time()))) {
    FileSource source(contest.folder.reference(test.id).string());
    reference = contest.task().judge(contest, test, source, Detail::traces);
  }
  return data_script(std::to_string(test.id),
                     pictures.test_replay(test, reference ? &*reference : nullptr,
                                          fmt::format("Test {}", test.id)));
}

// docs/hosting.md has the fields.
std::string own_json(const OwnView& view) {
  const Contest& contest = *view.contest;
  const Settings& settings = contest.settings;
  const Standing row = score_entrant(contest, test_standings(contest, view.records),
                                     view.dossier->entrant(contest, History::none));
  const std::optional<Time> closes = deadline_of(settings, contest.roster, row.entrant.id);
  Json tests = Json::array();
  for (std::size_t test = 0; test < contest.tests.size(); ++test) {
    tests.push_back(
        {{"id", contest.tests[test].id},
         {"value", json_or_null(row.entrant.answers[test].result.objective)},
         {"points", shows_points(contest) ? Json(json_number(row.points[test])) : Json()}});
  }
  return json_text({{"key", entrant_key(row.entrant.id)},
                    {"name", printable(row.name)},
                    {"open", timing_of(settings, current_time(), closes) == Timing::on_time},
                    {"closes", json_time(closes)},
                    {"last_attempt_only", settings.keep == Keep::last_attempt},
                    {"notice", printable_lines(settings.notice)},
                    {"tests", tests}});
}

}  // namespace

bool is_private(const std::string& name) {
  return name == "me.html" || name == "api/me" || name == "handout.zip" || name == "judge.html" ||
         name == "statement.pdf" || name.starts_with("inputs/") || name.starts_with("data/");
}

std::string own_section(LiveContest& live, const std::string& id, std::uint64_t largest_upload) {
  const std::shared_ptr<const Snapshot> snapshot = live.snapshot();
  const OwnView view = snapshot->view_of(id);
  const Contest& contest = *view.contest;
  const Settings& settings = contest.settings;
  const Time now = current_time();
  Standings standings = own_standings(view);
  const Standing& row = standings.rows[0];
  if (settings.hides_best) {
    standings.tests = without_bests(standings.tests);
  } else if (!shows_progress(settings, now)) {
    standings.tests = without_progress(contest, standings.tests, row.entrant);
  }
  Json values = Pages(contest, standings, own_page_options(contest)).entrant_values(row);
  values.update(stake_values(contest, row.entrant));
  const std::string statement = contest.task().statement(settings);
  values["statement_html"] = statement.empty() ? Json() : Json(statement);
  values["words"] = page_words(contest.task().words(settings.language));
  if (shows_progress(settings, now) && !settings.hides_best && !view.dossier->folders().empty() &&
      is_ranked(contest, row.entrant.id)) {
    values.update(rank_values(*snapshot, standings));
  }
  const std::optional<Time> closes = deadline_of(settings, contest.roster, id);
  const Timing timing = timing_of(settings, now, closes);
  const bool can_zip = largest_upload < settings.max_file_size;
  const Blanks limit = {{"limit", describe_size(std::min(largest_upload, settings.max_file_size),
                                                settings.language)}};
  values.update({{"has_home_page", contest.task().has_home_page()},
                 {"has_opened", timing != Timing::early},
                 {"is_open", timing == Timing::on_time},
                 {"has_attempts", !row.entrant.attempts.empty()},
                 {"size_limit", translated(can_zip ? Text::upload_too_large : Text::file_limit,
                                           settings.language, limit)},
                 {"schedule", schedule_values(settings, timing, closes)}});
  return render("judge/server/web/own_section.html", values, settings.language);
}

std::optional<std::string> private_file(const OwnView& view, FairShare& share,
                                        const std::string& name) {
  const Contest& contest = *view.contest;
  const std::string& entrant = view.dossier->id();
  const Task& task = contest.task();
  require_open(contest.settings, current_time());
  if (name == "judge.html" && task.has_home_page()) {
    return task.home_page(contest, deadline_of(contest.settings, contest.roster, entrant));
  }
  if (name == "api/me") {
    return own_json(view);
  }
  if (name == "statement.pdf") {
    return task.statement_pdf(contest.settings.language);
  }
  if (name == "handout.zip") {
    const FairShare::Turn turn(share, entrant);
    return zip_bytes(task.handout(contest));
  }
  for (const Test& test : contest.tests) {
    if (name == "inputs/" + task.input_name(test.id)) {
      return task.input_text(test);
    }
  }
  const FairShare::Turn turn(share, entrant);
  return replay_file(view, name, own_page_options(contest));
}

std::optional<std::string> replay_file(const OwnView& view, const std::string& name,
                                       const PageOptions& options) {
  const Contest& contest = *view.contest;
  const Pictures* pictures = contest.task().pictures();
  for (std::size_t index = 0; pictures != nullptr && index < contest.tests.size(); ++index) {
    const Test& test = contest.tests[index];
    if (name == fmt::format("data/{}.js", test.id)) {
      return test_script(contest, *pictures, test, options);
    }
    if (name.starts_with("data/" + replay_name(test.id, view.dossier->id()))) {
      return own_replay(view, *pictures, index, name, options);
    }
  }
  return std::nullopt;
}

}  // namespace leaf
