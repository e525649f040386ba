#include "judge/report/feedback.hpp"

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/formats/translations.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

class ReplyWriter {
 public:
  ReplyWriter(const Standings& standings, const Standing& row, Language language)
      : standings_(standings),
        row_(row),
        language_(language),
        words_(standings.task->words(language)) {}

  std::string write(const std::string& standing, bool may_have_more, bool is_complete) {
    line(standings_.title);
    line(say(Text::results_for, {{"name", row_.name}}));
    if (row_.entrant.attempts.empty()) {
      line("");
      line(say(may_have_more ? Text::files_in_doubt : Text::nothing_received));
      return text_;
    }
    if (!standing.empty()) {
      line(standing);
    }
    if (may_have_more) {
      line(say(Text::files_in_doubt));
    }
    if (!is_complete) {
      line(say(Text::incomplete));
    }
    write_table();
    write_advice();
    write_attempts();
    return text_;
  }

 private:
  [[nodiscard]] std::string say(Text text, const Blanks& blanks = {}) const {
    return translated(text, language_, blanks);
  }

  [[nodiscard]] std::string spell(Points points) const {
    return points_text(points, standings_.decimals, language_);
  }

  void line(const std::string& text) { text_ += printable(text) + '\n'; }

  void write_table() {
    TextTable table("rlrrrr");
    const bool has_full = standings_.task->traits().has_full_points;
    table.add_heading({"Test", "Verdict", words_.unit, say(Text::best), "Points",
                       has_full ? say(Text::out_of) : ""});
    for (std::size_t index = 0; index < standings_.tests.size(); ++index) {
      const TestStanding& test = standings_.tests[index];
      const Result& result = row_.entrant.answers[index].result;
      table.add_row({{standings_.task->label(test.id)},
                     {std::string(result.verdict->words.in(language_))},
                     {result.objective ? to_string(*result.objective) : "-"},
                     {test.best ? to_string(*test.best) + (test.is_final ? " " : "*") : "- "},
                     {spell(row_.points[index])},
                     {has_full ? spell(test.points) : ""}});
    }
    table.add_row({{},
                   {"Total"},
                   {},
                   {},
                   {spell(row_.total)},
                   {has_full ? spell(standings_.full_points()) : ""}});
    text_ += '\n' + table.render(false) + '\n';
    const auto can_rise = [](const TestStanding& test) { return test.is_proven && !test.is_final; };
    if (std::ranges::all_of(standings_.tests, &TestStanding::is_final)) {
      line(words_.all_final);
    } else {
      line(std::ranges::any_of(standings_.tests, can_rise) ? say(Text::some_not_final)
                                                           : words_.some_not_final);
    }
  }

  void write_advice() {
    for (std::size_t index = 0; index < standings_.tests.size(); ++index) {
      const Answer& answer = row_.entrant.answers[index];
      const Explanation explanation = answer.result.explain(language_);
      if (explanation.hints.empty() && answer.result.is_valid()) {
        continue;
      }
      line("");
      line("Test " + standings_.task->label(standings_.tests[index].id));
      line("  " +
           (answer.is_missing()
                ? located(standings_.task->output_name(standings_.tests[index].id), 0,
                          explanation.message)
                : located(answer.place.for_entrant(), answer.result.line, explanation.message)));
      for (const std::string& hint :
           answer.is_missing() ? std::vector<std::string>() : explanation.hints) {
        line("  " + hint);
      }
    }
  }

  void write_attempts() {
    const std::vector<Attempt>& attempts = row_.entrant.attempts;
    if (std::ranges::none_of(
            attempts, [](const Attempt& each) { return each.time || !each.notices.empty(); })) {
      return;
    }
    line("");
    line(say(Text::what_we_received));
    for (const Attempt& attempt : attempts) {
      line("  " + describe_attempt(attempt, standings_.zone, language_));
      for (const Answer& answer : attempt.answers) {
        if (!answer.is_missing()) {
          line("    " + located(answer.place.for_entrant(), answer.result.line,
                                answer.result.explain(language_).message));
        }
      }
      for (const Notice& notice : attempt.notices) {
        line("    " +
             located(notice.place.for_entrant(), 0, describe(*standings_.task, notice, language_)));
      }
    }
  }

  const Standings& standings_;
  const Standing& row_;
  Language language_;
  TaskWords words_;
  std::string text_;
};

}  // namespace

std::string feedback_text(const Contest& contest, const Standings& standings, const Standing& row,
                          Language language, Time now, bool with_rank, bool may_have_more,
                          bool is_complete) {
  Standings seen{standings.task, standings.title, standings.decimals, standings.tests, {}, {},
                 standings.zone};
  std::string standing = row.rank > 0 ? "" : translated(Text::not_ranked, language);
  if (!shows_progress(contest.settings, now)) {
    seen.tests = without_progress(contest, seen.tests, row.entrant);
  } else if (row.rank > 0 && with_rank) {
    standing = translated(
        Text::your_rank, language,
        {{"rank", std::to_string(row.rank)}, {"count", std::to_string(standings.rows.size())}});
  }
  return ReplyWriter(seen, row, language).write(standing, may_have_more, is_complete);
}

std::string points_text(Points points, int decimals, Language language) {
  std::string text = points.to_string(decimals);
  if (language == Language::fr && decimals > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    text.erase(text.size() - (text.ends_with('.') ? 1 : 0));
    std::ranges::replace(text, '.', ',');
  }
  return text;
}

std::string describe_attempt(const Attempt& attempt, const TimeZone& zone, Language language) {
  std::string time = attempt.time ? zone.readable(*attempt.time, language)
                                  : translated(Text::undated_files, language);
  if (attempt.is_replaced) {
    return translated(Text::attempt_replaced, language, {{"time", time}});
  }
  if (attempt.timing == Timing::on_time) {
    return time;
  }
  return translated(attempt.timing == Timing::late ? Text::attempt_late : Text::attempt_early,
                    language, {{"time", time}});
}

}  // namespace leaf
