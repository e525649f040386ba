#include "judge/report/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "judge/formats/templates.hpp"
#include "judge/report/feedback.hpp"
#include "judge/system/text.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

constexpr const char* leaderboard_template = "judge/report/web/leaderboard.html";
constexpr const char* test_template = "judge/report/web/test.html";
constexpr const char* entrant_template = "judge/report/web/entrant.html";

// The site takes the files of one drop one by one, each as an attempt.
bool are_of_one_drop(const Attempt& earlier, const Attempt& later,
                     const std::vector<bool>& answered) {
  constexpr std::chrono::seconds longest_gap(30);
  for (std::size_t test = 0; test < answered.size(); ++test) {
    if (answered[test] && !later.answers[test].is_missing()) {
      return false;
    }
  }
  return earlier.time && later.time && *later.time - *earlier.time <= longest_gap &&
         earlier.timing == later.timing;
}

std::string percent_encoded(std::string_view name) {
  std::string text;
  for (const unsigned char byte : name) {
    const bool is_plain =
        byte < 0x80 && (std::isalnum(byte) != 0 || byte == '.' || byte == '_' || byte == '-');
    text += is_plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return text;
}

}  // namespace

Json timed_text(Text text, Time time, const TimeZone& zone, Language language) {
  const std::string whole = translated(text, language, {{"time", "\n"}});
  return {{"before", whole.substr(0, whole.find('\n'))},
          {"moment", iso_time(time)},
          {"readable", zone.readable(time, language)},
          {"after", whole.substr(whole.find('\n') + 1)}};
}

std::string test_page_name(int test) { return fmt::format("test-{}.html", test); }

std::string picture_name(int test) { return fmt::format("test-{}.svg", test); }

std::string entrant_page_name(const std::string& id) {
  return "entrant-" + entrant_key(id) + ".html";
}

bool has_replay(const Task& task, const Answer& answer) {
  return task.pictures() != nullptr && task.pictures()->has_replay(answer.result);
}

std::string data_script(const std::string& name, const Json& data) {
  return "leafData(\"" + name + "\", " + script_safe_json(data) + ");\n";
}

std::string replay_name(int test, const std::string& entrant, std::optional<std::size_t> attempt) {
  return fmt::format("{}-{}{}", test, entrant_key(entrant),
                     attempt ? '_' + std::to_string(*attempt) : "");
}

Pages::Pages(const Contest& contest, const Standings& standings, PageOptions options)
    : contest_(contest),
      standings_(standings),
      options_(options),
      is_complete_(standings.is_complete()),
      table_decimals_(table_decimals(standings, options.language)) {}

std::string Pages::leaderboard() const {
  Json tests = Json::array();
  for (std::size_t test = 0; test < standings_.tests.size(); ++test) {
    tests.push_back(test_values(test));
  }
  Json rows = Json::array();
  for (const Standing& row : standings_.rows) {
    Json cells = Json::array();
    for (std::size_t test = 0; test < standings_.tests.size(); ++test) {
      cells.push_back(cell(row, test));
    }
    rows.push_back({{"rank", row.rank},
                    {"name", printable(row.name)},
                    {"key", entrant_key(row.entrant.id)},
                    {"total", spell(row.total)},
                    {"total_order", row.total.millionths()},
                    {"cells", std::move(cells)}});
  }
  return page(
      leaderboard_template, translated(Text::leaderboard, options_.language),
      {{"tests", std::move(tests)},
       {"rows", std::move(rows)},
       {"full", spell_full(standings_.full_points())},
       {"entrant_count", standings_.rows.size()},
       {"test_count", standings_.tests.size()},
       {"proven_count", std::ranges::count(standings_.tests, true, &TestStanding::is_proven)}});
}

std::string Pages::test_page(std::size_t test) const {
  const TestStanding& standing = standings_.tests[test];
  std::vector<const Standing*> order;
  for (const Standing& row : standings_.rows) {
    order.push_back(&row);
  }
  std::ranges::stable_sort(order, [&](const Standing* a, const Standing* b) {
    return contest_.task().beats(a->entrant.answers[test].result.objective,
                                 b->entrant.answers[test].result.objective);
  });
  Json rows = Json::array();
  Json setters = Json::array();
  std::vector<ChartEntry> entries;
  for (const Standing* row : order) {
    const Json values = {{"name", printable(row->name)},
                         {"key", entrant_key(row->entrant.id)},
                         {"cell", cell(*row, test)}};
    rows.push_back(values);
    if (const auto objective = row->entrant.answers[test].result.objective) {
      entries.push_back({row->name, *objective});
      if (objective == standing.best) {
        setters.push_back(values);
      }
    }
  }
  const Test& judged = contest_.tests[test];
  Json values = test_values(test);
  values["lower_bound"] =
      text_or_null(standing.is_proven || judged.is_bound_edited ? std::nullopt : judged.bound);
  values["set_by_reference"] = judged.reference && judged.reference == standing.best &&
                               contest_.settings.compare_to != CompareTo::entrants;
  values["reference_replay"] = options_.shows_solutions && judged.reference;
  values["setters"] = std::move(setters);
  values["rows"] = std::move(rows);
  if (const Pictures* pictures = contest_.task().pictures()) {
    values.update(pictures->test_figures(judged, standing.best, entries));
  }
  return page(test_template, "Test " + label(test), std::move(values));
}

std::string Pages::entrant_page(const Standing& row) const {
  return page(entrant_template, printable(row.name), entrant_values(row));
}

std::string Pages::replay_page(const Pictures& pictures) const {
  return page(pictures.player_template(), translated(Text::replay, options_.language),
              Json::object());
}

Json Pages::entrant_values(const Standing& row) const {
  Json results = Json::array();
  for (std::size_t test = 0; test < standings_.tests.size(); ++test) {
    const Answer& answer = row.entrant.answers[test];
    const Result& result = answer.result;
    const Explanation explanation = result.explain(options_.language);
    const bool explains = options_.shows_solutions && !result.is_valid() && !answer.is_missing();
    const Points points = standings_.tests[test].points;
    const std::optional<Objective> best = standings_.tests[test].best;
    const bool is_behind =
        result.objective && best && contest_.task().is_better(*best, *result.objective);
    results.push_back(
        {{"test", test_values(test)},
         {"cell", cell(row, test)},
         {"lost", points == row.points[test] || answer.is_missing() || result.is_unjudged() ||
                          !contest_.task().traits().has_full_points || !options_.shows_points
                      ? Json()
                      : Json(spell(Points::from_millionths(points.millionths() -
                                                           row.points[test].millionths())))},
         {"can_improve", is_behind && options_.gives_hints},
         {"is_untried", answer.is_missing()},
         {"extra", is_behind ? text_or_null(distance(*result.objective, *best)) : Json()},
         {"fault", explains ? Json{{"place", printable(place_text(answer.place.for_entrant(),
                                                                  result.line, options_.language))},
                                   {"message", explanation.message},
                                   {"hints", explanation.hints}}
                            : Json()}});
    if (const Pictures* pictures = contest_.task().pictures();
        pictures != nullptr && result.is_valid()) {
      results.back().update(pictures->result_figures(result));
    }
  }
  return {{"name", printable(row.name)},
          {"rank", row.rank > 0 ? Json(row.rank) : Json("–")},
          {"entrant_count", standings_.rows.size()},
          {"shows_points", options_.shows_points},
          {"total", options_.shows_points
                        ? Json(points_text(row.total, standings_.decimals, options_.language))
                        : Json()},
          {"full", options_.shows_points ? spell_full(standings_.full_points()) : Json()},
          {"result_rows", std::move(results)},
          {"attempt_rows", attempt_cards(row.entrant)}};
}

std::string Pages::result_line(const Standing& row, std::size_t test) const {
  return !options_.shows_points
             ? ""
             : fmt::format("{} / {} points",
                           points_text(row.points[test], standings_.decimals, options_.language),
                           points_text(standings_.tests[test].points, standings_.decimals,
                                       options_.language));
}

Scoring Pages::scoring(std::size_t test) const {
  const TestStanding& standing = standings_.tests[test];
  return {options_.shows_points ? standing.best : std::nullopt, standing.points,
          standings_.decimals, options_.gives_hints};
}

std::string Pages::spell(Points points) const {
  return spelt_points(points, table_decimals_, options_.language);
}

Json Pages::spell_full(Points points) const {
  return contest_.task().traits().has_full_points
             ? Json(points_text(points, standings_.decimals, options_.language))
             : Json();
}

std::string Pages::label(std::size_t test) const {
  return printable(contest_.task().label(standings_.tests[test].id));
}

Json Pages::cell(const Standing& row, std::size_t test) const {
  const Answer& answer = row.entrant.answers[test];
  const Result& result = answer.result;
  const TestStanding& standing = standings_.tests[test];
  const bool is_best =
      result.is_valid() && standing.best && !contest_.task().beats(standing.best, result.objective);
  std::string grade = answer.is_missing() || result.is_unjudged() ? "absent" : "failed";
  if (result.objective && !options_.shows_points) {
    grade = "g3";
  } else if (result.objective) {
    // Tenths of the full score, rounded down, so that only the best has the top grade.
    const int tenths = contest_.task().whole_percent(*result.objective, standing.best) / 10;
    grade = fmt::format("g{}", is_best ? 10 : std::min(tenths, 9));
  }
  return {
      {"grade", grade},
      {"order", answer.is_missing() || !options_.shows_points ? -1 : row.points[test].millionths()},
      {"points", options_.shows_points ? spell(row.points[test])
                                       : std::string(result.verdict->words.in(options_.language))},
      {"valid", result.is_valid()},
      {"objective", text_or_null(result.objective)},
      {"verdict", result.verdict->words.in(options_.language)},
      {"optimal", is_best && standing.is_proven},
      {"leading", is_best && !standing.is_proven},
      {"replay", options_.shows_solutions && has_replay(contest_.task(), answer)
                     ? Json(replay_name(standing.id, row.entrant.id))
                     : Json()}};
}

Json Pages::test_values(std::size_t test) const {
  const TestStanding& standing = standings_.tests[test];
  return {
      {"id", standing.id},
      {"label", label(test)},
      {"input", printable(contest_.task().input_name(standing.id))},
      {"input_link", percent_encoded(contest_.task().input_name(standing.id))},
      {"best", text_or_null(standing.best)},
      {"proven", standing.is_proven},
      {"final", standing.is_final},
      {"picture", contest_.task().pictures() == nullptr ? Json() : Json(picture_name(standing.id))},
      {"worth", spell_full(standing.points)}};
}

// From the newest.
Json Pages::attempt_cards(const Entrant& entrant) const {
  std::vector<Json> cards;
  std::vector<bool> answered;
  for (std::size_t index = 0; index < entrant.attempts.size(); ++index) {
    const Attempt& attempt = entrant.attempts[index];
    if (index == 0 || contest_.settings.keep == Keep::last_attempt ||
        !are_of_one_drop(entrant.attempts[index - 1], attempt, answered)) {
      constexpr std::array texts = {Text::attempt_on_time, Text::attempt_early, Text::attempt_late};
      cards.push_back(
          {{"when", attempt.time
                        ? timed_text(attempt.is_replaced
                                         ? Text::attempt_replaced
                                         : texts.at(static_cast<std::size_t>(attempt.timing)),
                                     *attempt.time, contest_.settings.zone, options_.language)
                        : Json()},
           {"counted", attempt.counts()},
           {"files", Json::array()},
           {"notices", Json::array()}});
      answered.assign(attempt.answers.size(), false);
    }
    add_to_card(cards.back(), entrant, index);
    for (std::size_t test = 0; test < answered.size(); ++test) {
      answered[test] = answered[test] || !attempt.answers[test].is_missing();
    }
  }
  std::ranges::reverse(cards);
  return cards;
}

void Pages::add_to_card(Json& card, const Entrant& entrant, std::size_t index) const {
  const Attempt& attempt = entrant.attempts[index];
  for (std::size_t test = 0; test < attempt.answers.size(); ++test) {
    if (const Answer& answer = attempt.answers[test]; !answer.is_missing()) {
      const bool links = (options_.is_live || options_.is_for_coach) && options_.shows_solutions &&
                         has_replay(contest_.task(), answer);
      card["files"].push_back(
          {{"label", label(test)},
           {"replay",
            links ? Json(replay_name(standings_.tests[test].id, entrant.id, index)) : Json()},
           {"valid", answer.result.is_valid()},
           {"objective", text_or_null(answer.result.objective)},
           {"verdict", answer.result.verdict->words.in(options_.language)}});
    }
  }
  for (const Notice& notice : attempt.notices) {
    card["notices"].push_back({{"place", printable(notice.place.for_entrant())},
                               {"message", describe(contest_.task(), notice, options_.language)}});
  }
}

std::string Pages::page(const std::string& path, const std::string& title, Json values) const {
  values["title"] = printable(standings_.title);
  values["page_title"] = title;
  values["frozen"] = options_.frozen ? timed_text(Text::board_frozen, *options_.frozen,
                                                  contest_.settings.zone, options_.language)
                                     : Json();
  values["announcement"] = options_.is_live ? printable_lines(contest_.settings.notice) : "";
  values["menu_shown"] = true;
  values["words"] = page_words(contest_.task().words(options_.language));
  values["has_proofs"] = contest_.task().traits().has_proofs;
  values["is_incomplete"] = !is_complete_;
  values["has_editorial"] = options_.has_editorial;
  values["is_live"] = options_.is_live;
  values["menu"] = Json::array();
  for (std::size_t test = 0; test < standings_.tests.size(); ++test) {
    const int id = standings_.tests[test].id;
    values["menu"].push_back({{"id", id},
                              {"label", label(test)},
                              {"current", path == test_template && values["id"] == id}});
  }
  return render(path, values, options_.language);
}

}  // namespace leaf
