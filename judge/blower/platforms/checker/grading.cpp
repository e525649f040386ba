#include "grading.hpp"

#include <utility>

#include "explanation.hpp"
#include "input_parser.hpp"
#include "judge.hpp"
#include "judge/base/judge_error.hpp"
#include "score_curve.hpp"
#include "wording.hpp"
#include "yard_key.hpp"

namespace leaf {

Points Grade::points(Points full, int decimals) const {
  return judgement.is_valid() ? score(judgement.moves, best, full, decimals) : Points();
}

Yard read_input(const std::string& path, const Limits& limits) {
  FileSource source(path);
  return parse_input(source, path, limits);
}

Grade grade(const std::string& input, const std::string& answer, const std::string& contestant,
            const Limits& limits) {
  const Yard yard = read_input(input, limits);
  FileSource reference(answer);
  const Judgement best = judge(yard, reference);
  if (!best.is_valid()) {
    throw JudgeError(
        located(answer, best.finding.line, "the answer is not valid: " + explain(best).message));
  }
  const std::string key = yard_key(canonical_text(yard));
  if (contestant.empty()) {
    return {judge_missing(yard), best.moves, key};
  }
  FileSource moves = contestant == "-" ? FileSource(stdin, "<stdin>") : FileSource(contestant);
  return {judge(yard, moves), best.moves, key};
}

std::string describe_grade(const Grade& grade, Language language) {
  const Judgement& judgement = grade.judgement;
  const Explanation explanation = explain(judgement, language);
  const Blanks blanks = {{"verdict", std::string(describe_verdict(judgement.verdict(), language))},
                         {"line", std::to_string(judgement.finding.line)},
                         {"message", explanation.message},
                         {"best", std::to_string(grade.best)}};
  Phrase phrase = wording::grade;
  if (judgement.finding.line > 0) {
    phrase = wording::grade_at_line;
  } else if (judgement.is_valid() && judgement.moves < grade.best) {
    phrase = wording::grade_beats_judges;
  } else if (judgement.is_valid() && grade.best > 0) {
    phrase = wording::grade_with_best;
  }
  std::string text = fill_in(phrase.in(language), blanks);
  for (const std::string& hint : explanation.hints) {
    text += ' ' + hint;
  }
  // CMS refuses a no-break space or a guillemet.
  for (const auto& [printed, plain] :
       {std::pair<std::string_view, const char*>("\xC2\xAB\xC2\xA0", "\""),
        {"\xC2\xA0\xC2\xBB", "\""},
        {"\xC2\xA0", " "}}) {
    for (auto at = text.find(printed); at != std::string::npos; at = text.find(printed, at)) {
      text.replace(at, printed.size(), plain);
    }
  }
  return text;
}

}  // namespace leaf
