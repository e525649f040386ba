#include "judge/report/feedback.hpp"

#include <algorithm>

#include "judge/contest/schedule.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/formats/translations.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

// Whether French writes "d'" before it: for Emma, Émile and Yves, and not for Yann.
bool starts_with_a_vowel(const std::string& name) {
  const std::vector<std::string> words = plain_words(name);
  const std::string word = words.empty() ? "" : words.front();
  return word.find_first_of("aeiou") == 0 ||
         (word.starts_with('y') && word.find_first_of("aeiou") != 1);
}

class ReplyWriter {
 public:
  ReplyWriter(const Standings& standings, const Standing& row, Language language)
      : standings_(standings),
        row_(row),
        language_(language),
        words_(standings.task->words(language)) {}

  std::string write(const std::string& standing, bool may_have_more, bool is_complete,
                    bool gives_hints) {
    line(standings_.title);
    line(say(starts_with_a_vowel(row_.name) ? Text::results_for_vowel : Text::results_for,
             {{"name", row_.name}}));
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
    if (gives_hints) {
      write_lesson();
    }
    write_advice();
    write_attempts();
    return text_;
  }

 private:
  [[nodiscard]] std::string say(Text text, const Blanks& blanks = {}) const {
    return translated(text, language_, blanks);
  }

  [[nodiscard]] std::string about(const std::string& file, std::uint64_t line,
                                  const std::string& message) const {
    return about_file(file, line, message, language_);
  }

  void line(const std::string& text) { text_ += printable(text) + '\n'; }

  void write_table() {
    TextTable table("rlrrrr");
    const bool has_full = standings_.task->traits().has_full_points;
    std::vector<Points> all = row_.points;
    std::ranges::transform(standings_.tests, std::back_inserter(all), &TestStanding::points);
    const auto spell = [&, decimals = table_decimals(all, standings_.decimals, language_)](
                           Points points) { return spelt_points(points, decimals, language_); };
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

  void write_lesson() {
    std::vector<ScoredResult> results;
    for (std::size_t index = 0; index < standings_.tests.size(); ++index) {
      const TestStanding& test = standings_.tests[index];
      if (const Result& result = row_.entrant.answers[index].result; result.is_valid()) {
        results.push_back({test.id, &result, {test.best, test.points, standings_.decimals, true}});
      }
    }
    const Pictures* pictures = standings_.task->pictures();
    const std::vector<std::string> lesson =
        pictures == nullptr ? std::vector<std::string>() : pictures->lesson(results, language_);
    if (!lesson.empty()) {
      line("");
      line(say(Text::how_to_improve));
    }
    for (const std::string& paragraph : lesson) {
      line("  " + paragraph);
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
                ? about(standings_.task->output_name(standings_.tests[index].id), 0,
                        explanation.message)
                : about(answer.place.for_entrant(), answer.result.line, explanation.message)));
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
          line("    " + about(answer.place.for_entrant(), answer.result.line,
                              answer.result.explain(language_).message));
        }
      }
      for (const Notice& notice : attempt.notices) {
        line("    " +
             about(notice.place.for_entrant(), 0, describe(*standings_.task, notice, language_)));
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
  return ReplyWriter(seen, row, language)
      .write(standing, may_have_more, is_complete,
             gives_hints(contest.settings, contest.roster, now));
}

std::string points_text(Points points, int decimals, Language language) {
  return spelt_points(points, table_decimals({points}, decimals, language), language);
}

int table_decimals(const std::vector<Points>& points, int decimals, Language language) {
  int needed = language == Language::fr ? 0 : decimals;
  for (const Points each : points) {
    while (needed < decimals && !each.fits(needed)) {
      ++needed;
    }
  }
  return needed;
}

int table_decimals(const Standings& standings, Language language) {
  std::vector<Points> all;
  std::ranges::transform(standings.tests, std::back_inserter(all), &TestStanding::points);
  for (const auto* rows : {&standings.rows, &standings.unranked}) {
    for (const Standing& row : *rows) {
      all.insert(all.end(), row.points.begin(), row.points.end());
    }
  }
  return table_decimals(all, standings.decimals, language);
}

std::string place_text(const std::string& file, std::uint64_t line, Language language) {
  return line == 0 ? file
                   : translated(Text::file_at_line, language,
                                {{"file", file}, {"line", std::to_string(line)}});
}

std::string about_file(const std::string& file, std::uint64_t line, const std::string& message,
                       Language language) {
  return place_text(file, line, language) +
         typeset(language == Language::fr ? " : " : ": ", language) + message;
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
