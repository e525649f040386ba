#include "judge/blower/pictures/yard_pictures.hpp"

#include "judge/assets/assets.hpp"
#include "judge/blower/judging/results.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/pictures/lesson.hpp"
#include "judge/blower/pictures/picture.hpp"
#include "judge/blower/pictures/replay_page.hpp"
#include "judge/blower/pictures/score_chart.hpp"

namespace leaf {
namespace {

class YardPictures final : public Pictures {
 public:
  [[nodiscard]] std::string draw(const Test& test, ByteSource* solution,
                                 const std::string& title) const override {
    const Yard& yard = yard_of(test);
    return draw_svg(yard, solution == nullptr ? Trace() : trace_moves(yard, *solution), title);
  }

  [[nodiscard]] Json test_figures(const Test& test, std::optional<Objective> best,
                                  const std::vector<ChartEntry>& entries) const override {
    return {{"piles", yard_of(test).piles().size()},
            {"chart", best ? score_chart(best->whole, entries) : Json()}};
  }

  [[nodiscard]] Json result_figures(const Result& result) const override {
    const auto unless_zero = [](Length count) { return count > 0 ? Json(count) : Json(); };
    const BlowerFindings& found = findings_of(result);
    const ByPart<Length> parts =
        found.trace && found.trace->advice ? found.trace->advice->parts : ByPart<Length>();
    return {{"repeated", unless_zero(parts[repeated_part])},
            {"needless", unless_zero(parts[needless_part])},
            {"empty", unless_zero(found.judgement.empty_moves)}};
  }

  // Whether the file had any move that can be played.
  [[nodiscard]] bool has_replay(const Result& result) const override {
    if (!is_of_the_rules(result)) {
      return false;
    }
    const Judgement& judgement = findings_of(result).judgement;
    return judgement.moves > 0 || judgement.verdict() == Verdict::invalid_move ||
           judgement.verdict() == Verdict::not_gathered;
  }

  [[nodiscard]] Result traced(const Test& test, const Result& result,
                              ByteSource& content) const override {
    if (!is_of_the_rules(result)) {
      return result;
    }
    return result_of(findings_of(result).judgement,
                     std::make_shared<const PackedTrace>(
                         packed(yard_of(test), trace_moves(yard_of(test), content))));
  }

  [[nodiscard]] Json test_replay(const Test& test, const Result* reference,
                                 const std::string& label) const override {
    return yard_data(yard_of(test), label,
                     reference == nullptr ? "" : findings_of(*reference).trace->runs);
  }

  [[nodiscard]] Json answer_replay(const Result& result, const std::string& name,
                                   const std::string& score, const Scoring& scoring,
                                   Language language) const override {
    // A file that has changed since it was judged may have left no trace.
    const BlowerFindings& found = findings_of(result);
    return answer_data(found.judgement, found.trace ? *found.trace : PackedTrace(), name, score,
                       scoring, language);
  }

  [[nodiscard]] std::vector<std::string> lesson(const std::vector<ScoredResult>& results,
                                                Language language) const override {
    return best_lesson(results, language);
  }

  [[nodiscard]] std::string player_template() const override {
    return "judge/blower/pictures/web/replay.html";
  }

  [[nodiscard]] Files player_files() const override {
    return {{"replay.js", replay_script()},
            {"replay.css", asset("judge/blower/pictures/web/replay.css")}};
  }
};

}  // namespace

const Pictures& yard_pictures() {
  static const YardPictures pictures;
  return pictures;
}

}  // namespace leaf
