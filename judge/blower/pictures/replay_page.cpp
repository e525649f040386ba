#include "judge/blower/pictures/replay_page.hpp"

#include "judge/assets/assets.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

Json advice_data(const Advice& advice, const Scoring& scoring, Language language) {
  Json data = {{"parts", advice.parts}, {"lost", nullptr}, {"tree", ""}, {"hints", nullptr}};
  if (scoring.best) {
    for (const Points lost :
         points_lost(advice.parts, scoring.best->whole, scoring.full, scoring.decimals)) {
      data["lost"].push_back(lost.millionths());
    }
  }
  if (scoring.gives_hints) {
    data.update({{"tree", advice.tree}, {"hints", Json::array()}});
    for (const Hint& hint : advice.hints) {
      data["hints"].push_back({{"text", describe_hint(hint, language)},
                               {"cut", encode_way(hint.cut)},
                               {"join", encode_way(hint.join)}});
    }
  }
  return data;
}

}  // namespace

Json yard_data(const Yard& yard, const std::string& label, const std::string& reference_runs) {
  std::vector<int> coordinates;
  for (const Cell pile : yard.piles()) {
    coordinates.insert(coordinates.end(), {pile.x, pile.y});
  }
  return {{"label", printable(label)}, {"piles", coordinates}, {"reference", reference_runs}};
}

Json answer_data(const Judgement& judgement, const PackedTrace& trace, const std::string& name,
                 const std::string& result, const Scoring& scoring, Language language) {
  Explanation explanation = explain(judgement, language);
  if (judgement.finding.line > 0) {
    explanation.message = translated(
        Text::at_line, language,
        {{"line", std::to_string(judgement.finding.line)}, {"message", explanation.message}});
  }
  if (trace.is_cut_short) {
    explanation.hints.push_back(translated(Text::cut_short, language));
  }
  const auto [from, to] = judgement.finding.move;
  return {
      {"name", printable(name)},
      {"verdict", to_string(judgement.verdict())},
      {"verdictText", describe_verdict(judgement.verdict(), language)},
      {"result", result},
      {"message", explanation.message},
      {"hints", explanation.hints},
      {"invalidMove",
       judgement.verdict() == Verdict::invalid_move ? Json{from.x, from.y, to.x, to.y} : Json()},
      {"advice", trace.advice ? advice_data(*trace.advice, scoring, language) : Json()},
      {"runs", trace.runs}};
}

std::string player_script() {
  std::string script;
  for (const std::string part : {"model", "trails", "stage", "gestures", "advice", "player"}) {
    script += asset("judge/blower/pictures/web/replay_" + part + ".js") + '\n';
  }
  return script;
}

std::string replay_script() {
  return player_script() + asset("judge/blower/pictures/web/replay_start.js");
}

std::string standalone_replay(const std::string& title, const Json& yard, const Json& answer,
                              Language language) {
  return render("judge/blower/pictures/web/replay.html",
                {{"title", printable(title)},
                 {"page_title", translated(Text::replay, language)},
                 {"words", {{"credit", translated(Text::credit, language)}}},
                 {"standalone",
                  {{"style", style_sheet() + asset("judge/blower/pictures/web/replay.css")},
                   {"theme_script", asset("judge/report/web/theme.js")},
                   {"script", replay_script()},
                   {"data", script_safe_json({{"yard", yard}, {"answer", answer}})}}}},
                language);
}

}  // namespace leaf
