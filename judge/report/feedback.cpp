#include "judge/report/feedback.hpp"

#include <algorithm>

#include "judge/report/text_table.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

class Letter {
 public:
  Letter(const Standings& standings, const Standing& row, Language language)
      : standings_(standings), row_(row), language_(language) {}

  std::string write() {
    line(standings_.title);
    line(say({"Results for {name}", "Résultats de {name}"}, {{"name", row_.name}}));
    write_table();
    write_advice();
    write_attempts();
    return text_;
  }

 private:
  [[nodiscard]] std::string say(Phrase phrase, const Blanks& blanks = {}) const {
    return fill_in(phrase.in(language_), blanks);
  }

  [[nodiscard]] std::string spell(Points points) const {
    return points_text(points, standings_.decimals, language_);
  }

  void line(const std::string& text) { text_ += printable(text) + '\n'; }

  void write_table() {
    TextTable table("rlrrrr");
    table.add_heading({"Test", "Verdict", say({"Moves", "Déplacements"}), say({"Best", "Meilleur"}),
                       "Points", say({"Out of", "Sur"})});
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
             ? say({"Every best length is proven optimal, so nobody can lower these points.",
                    "Chaque meilleur résultat est prouvé optimal : personne ne peut faire baisser "
                    "ces points."})
             : say({"* Not proven optimal: your points may fall if somebody does better.",
                    "* Non prouvé optimal : vos points peuvent baisser si quelqu'un fait mieux."}));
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
    line(say({"What we received", "Ce que nous avons reçu"}));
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
  return Letter(standings, row, language).write();
}

std::string points_text(Points points, int decimals, Language language) {
  std::string text = points.to_string(decimals);
  std::ranges::replace(text, '.', language == Language::fr ? ',' : '.');
  return text;
}

std::string describe_attempt(const Attempt& attempt, Language language) {
  if (!attempt.time) {
    return std::string(Phrase{"Undated files", "Fichiers non datés"}.in(language));
  }
  Phrase phrase = {"{time}", "{time}"};
  if (attempt.timing == Timing::late) {
    phrase = {"{time}: after the close, so not counted",
              "{time} : après la clôture, donc non compté"};
  } else if (attempt.timing == Timing::early) {
    phrase = {"{time}: before the opening, so not counted",
              "{time} : avant l'ouverture, donc non compté"};
  }
  return fill_in(phrase.in(language), {{"time", readable_time(*attempt.time)}});
}

}  // namespace leaf
