#include "judge/blower/pictures/lesson.hpp"

#include <algorithm>

#include "judge/blower/advice/advice.hpp"
#include "judge/blower/judging/results.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/formats/translations.hpp"
#include "judge/report/feedback.hpp"

namespace leaf {

std::vector<std::string> best_lesson(const std::vector<ScoredResult>& results, Language language) {
  struct Loss {
    Points total;
    // Where it is largest.
    Points most;
    int test = 0;
    Length moves = 0;
  };
  ByPart<Loss> losses;
  std::pair<std::int64_t, Length> best_gain;
  std::string best_hint;
  for (const auto& [test, result, scoring] : results) {
    const std::shared_ptr<const PackedTrace>& trace = findings_of(*result).trace;
    if (!trace || !trace->advice || !scoring.best) {
      continue;
    }
    const auto& [parts, hints, tree] = *trace->advice;
    const ByPart<Points> lost =
        points_lost(parts, scoring.best->whole, scoring.full, scoring.decimals);
    for (std::size_t part = 0; part < parts.size(); ++part) {
      Loss& loss = losses.at(part);
      loss.total += lost.at(part);
      if (loss.most < lost.at(part)) {
        loss = {loss.total, lost.at(part), test, parts.at(part)};
      }
    }
    if (!hints.empty()) {
      const Points after = score(parts[tree_part] - hints.front().saves, scoring.best->whole,
                                 scoring.full, scoring.decimals);
      const std::pair gain(
          after.millionths() - scoring.full.millionths() + lost[tree_part].millionths(),
          hints.front().saves);
      if (best_gain < gain) {
        best_gain = gain;
        best_hint = translated(
            Text::lesson_hint, language,
            {{"test", std::to_string(test)}, {"hint", describe_hint(hints.front(), language)}});
      }
    }
  }
  const auto* worst = std::max_element(
      losses.begin(), losses.end(), [](const Loss& a, const Loss& b) { return a.total < b.total; });
  if (worst->total == Points()) {
    return {};
  }
  constexpr ByPart<Text> lessons = {Text::lesson_empty, Text::lesson_repeated,
                                    Text::lesson_needless, Text::lesson_tree};
  const auto part = static_cast<std::size_t>(worst - losses.begin());
  std::vector<std::string> paragraphs = {translated(
      lessons.at(part), language,
      {{"points", points_text(worst->total, results.front().scoring.decimals, language)}})};
  if (part != tree_part) {
    paragraphs.push_back(translated(
        Text::lesson_where, language,
        {{"test", std::to_string(worst->test)}, {"moves", std::to_string(worst->moves)}}));
  } else if (!best_hint.empty()) {
    paragraphs.push_back(best_hint);
  }
  return paragraphs;
}

}  // namespace leaf
