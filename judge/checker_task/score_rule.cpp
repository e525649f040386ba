#include "judge/checker_task/score_rule.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>

#include "judge/formats/yaml_value.hpp"

namespace leaf {

namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

constexpr Points hundred = Points::whole(100);
constexpr std::int64_t one = Points::whole(1).millionths();

// Of millionths of a percent.
struct Fraction {
  Big numerator;
  Big denominator = 1;
};

Big millionths_of(Objective objective) { return Big(objective.whole) * one + objective.millionths; }

Points rounded_points(const Big& millionths, const Big& divisor, int decimals) {
  const std::int64_t step = Points::step(decimals).millionths();
  return Points::from_millionths(
      step * static_cast<std::int64_t>((2 * millionths + divisor * step) / (2 * divisor * step)));
}

Fraction on_curve(const std::vector<ScoreRule::Corner>& curve, const Big& larger,
                  const Big& smaller) {
  const auto next = std::find_if(curve.begin(), curve.end(), [&](const ScoreRule::Corner& corner) {
    return larger * one < smaller * corner.ratio.millionths();
  });
  if (next == curve.begin() || next == curve.end()) {
    return {(next == curve.end() ? curve.back() : curve.front()).percent.millionths()};
  }
  const ScoreRule::Corner& from = *(next - 1);
  const Big width = smaller * (next->ratio.millionths() - from.ratio.millionths());
  const Big gone = larger * one - smaller * from.ratio.millionths();
  return {(width - gone) * from.percent.millionths() + gone * next->percent.millionths(), width};
}

Fraction percent_of(const ScoreRule& rule, const Big& larger, const Big& smaller) {
  if (rule.kind == ScoreRule::Kind::curve) {
    return smaller <= 0 ? Fraction{rule.curve.back().percent.millionths()}
                        : on_curve(rule.curve, larger, smaller);
  }
  const std::int64_t floor = rule.floor.millionths();
  if (smaller <= 0) {
    return {floor};
  }
  const Big divisor = pow(larger, rule.power);
  return {divisor * floor + pow(smaller, rule.power) * (hundred.millionths() - floor), divisor};
}

Points read_percent(const YamlValue& value, Points most) {
  const std::optional<Points> percent = Points::parse(value.text());
  if (!percent || most < *percent) {
    value.refuse(most == hundred ? "a percent from 0 to 100"
                                 : "a percent that is no higher than the one before,");
  }
  return *percent;
}

std::vector<ScoreRule::Corner> read_curve(const YamlValue& list) {
  std::vector<ScoreRule::Corner> curve;
  for (const YamlValue& item : list.items()) {
    if (item.is_text() || item.is_map() || item.items().size() != 2) {
      item.refuse("pairs such as [1.1, 50]");
    }
    const std::vector<YamlValue> pair = item.items();
    const std::optional<Points> ratio = Points::parse(pair[0].text());
    if (!ratio || *ratio < Points::whole(1) || (!curve.empty() && !(curve.back().ratio < *ratio))) {
      pair[0].refuse("rising ratios of 1 or more");
    }
    curve.push_back(
        {*ratio, read_percent(pair[1], curve.empty() ? hundred : curve.back().percent)});
  }
  if (curve.empty()) {
    list.refuse("pairs such as [1.1, 50]");
  }
  return curve;
}

}  // namespace

ScoreRule read_score_rule(const YamlValue& score) {
  ScoreRule rule;
  if (!score.is_map()) {
    if (!score.is_text() || score.text() != "value") {
      score.refuse("value, {power: P, floor: F} or {curve: [[1, 100], [2, 10]]}");
    }
    rule.kind = ScoreRule::Kind::value;
    return rule;
  }
  score.allow_keys({"power", "floor", "curve"});
  if (const auto curve = score.find("curve")) {
    if (score.entries().size() > 1) {
      curve->fail("expected a curve, or a power and a floor, found both");
    }
    rule.kind = ScoreRule::Kind::curve;
    rule.curve = read_curve(*curve);
  }
  if (const auto power = score.find("power")) {
    rule.power = static_cast<unsigned>(power->integer(1, 100));
  }
  if (const auto floor = score.find("floor")) {
    rule.floor = read_percent(*floor, hundred);
  }
  return rule;
}

Points relative_points(const ScoreRule& rule, Goal goal, Objective own, Objective best, Points full,
                       int decimals) {
  if (!is_better(goal, best, own)) {
    return full;
  }
  const Fraction percent = percent_of(rule, millionths_of(goal == Goal::min ? own : best),
                                      millionths_of(goal == Goal::min ? best : own));
  return rounded_points(percent.numerator * full.millionths(),
                        percent.denominator * hundred.millionths(), decimals);
}

Points absolute_points(Objective own, Points each, int decimals) {
  return own.whole < 0 ? Points()
                       : rounded_points(millionths_of(own) * each.millionths(), one, decimals);
}

}  // namespace leaf
