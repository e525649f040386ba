#include "judge/report/feedback.hpp"

#include <algorithm>

#include "judge/formats/text_table.hpp"
#include "judge/formats/translations.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

class ReplyWriter {
 public:
  ReplyWriter(const Standings& standings, const Standing& row, Language language)
      : standings_(standings), row_(row), language_(language) {}

  std::string write() {
    line(standings_.title);
    line(say(Text::results_for, {{"name", row_.name}}));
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
    table.add_heading(
        {"Test", "Verdict", say(Text::moves), say(Text::best), "Points", say(Text::out_of)});
    for (std::size_t index = 0; index < standings_.tests.size(); ++index) {
      const TestStanding& test = standings_.tests[index];
      const Judgement& judgement = row_.entrant.answers[index].judgement;
      table.add_row({{std::to_string(test.id)},
                     {std::string(describe_verdict(judgement.verdict(), language_))},
                     {judgement.is_valid() ? std::to_string(judgement.moves) : "-"},
                     {test.best ? std::to_string(*test.best) + (test.is_proven ? " " : "*") : "- "},
                     {spell(row_.points[index])},
                     {spell(test.points)}});
    }
    table.add_row({{}, {"Total"}, {}, {}, {spell(row_.total)}, {spell(standings_.full_points())}});
    text_ += '\n' + table.render(false) + '\n';
    line(std::ranges::all_of(standings_.tests, &TestStanding::is_proven)
             ? say(Text::all_proven)
             : say(Text::some_not_proven));
  }

  void write_advice() {
    for (std::size_t index = 0; index < standings_.tests.size(); ++index) {
      const Answer& answer = row_.entrant.answers[index];
      const Explanation explanation = explain(answer.judgement, language_);
      if (explanation.hints.empty()) {
        continue;
      }
      const std::string id = std::to_string(standings_.tests[index].id);
      line("");
      line("Test " + id);
      line("  " + (answer.is_missing()
                       ? located(output_name(standings_.tests[index].id), 0, explanation.message)
                       : located(answer.place.for_entrant(), answer.judgement.finding.line,
                                 explanation.message)));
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
      line("  " + describe_attempt(attempt, language_));
      for (const Answer& answer : attempt.answers) {
        if (!answer.is_missing()) {
          line("    " + located(answer.place.for_entrant(), answer.judgement.finding.line,
                                explain(answer.judgement, language_).message));
        }
      }
      for (const Notice& notice : attempt.notices) {
        line("    " + located(notice.place.for_entrant(), 0, describe(notice, language_)));
      }
    }
  }

  const Standings& standings_;
  const Standing& row_;
  Language language_;
  std::string text_;
};

}  // namespace

std::string feedback_text(const Standings& standings, const Standing& row, Language language) {
  return ReplyWriter(standings, row, language).write();
}

std::string points_text(Points points, int decimals, Language language) {
  std::string text = points.to_string(decimals);
  std::ranges::replace(text, '.', language == Language::fr ? ',' : '.');
  return text;
}

std::string describe_attempt(const Attempt& attempt, Language language) {
  if (!attempt.time) {
    return translated(Text::undated_files, language);
  }
  std::string time = readable_time(*attempt.time);
  if (attempt.timing == Timing::on_time) {
    return time;
  }
  return translated(attempt.timing == Timing::late ? Text::attempt_late : Text::attempt_early,
                    language, {{"time", time}});
}

}  // namespace leaf
