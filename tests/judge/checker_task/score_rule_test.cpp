#include "judge/checker_task/score_rule.hpp"

#include <gmock/gmock.h>

#include <random>

#include "judge/blower/rules/score_curve.hpp"
#include "judge/formats/yaml_value.hpp"

namespace leaf::testing {
namespace {

ScoreRule rule_of(const std::string& yaml) {
  return read_score_rule(YamlValue::parse("score: " + yaml, "file").require("score"));
}

std::string percent_by(const std::string& rule, Goal goal, const char* own, const char* best) {
  return relative_points(rule_of(rule), goal, parse_objective(own).value(),
                         parse_objective(best).value(), Points::whole(100), 1)
      .to_string(1);
}

TEST(ScoreRules, APowerGivesThePublishedPercents) {
  const std::string fario = "{power: 5, floor: 10}";
  EXPECT_EQ(percent_by(fario, Goal::max, "20", "40"), "12.8");
  EXPECT_EQ(percent_by(fario, Goal::max, "25", "40"), "18.6");
  EXPECT_EQ(percent_by(fario, Goal::max, "30", "40"), "31.4");
  EXPECT_EQ(percent_by(fario, Goal::max, "35", "40"), "56.2");
  EXPECT_EQ(percent_by("{}", Goal::min, "6", "4.5"), "75.0");
  EXPECT_EQ(percent_by("{power: 100}", Goal::min, "9.09e17", "9e17"), "37.0");
}

TEST(ScoreRules, ZeroOrLessEarnsTheLowestPercentUnlessItIsTheBest) {
  for (const char* rule : {"{floor: 10}", "{curve: [[1, 90], [2, 10]]}"}) {
    EXPECT_EQ(percent_by(rule, Goal::max, "0", "5"), "10.0");
    EXPECT_EQ(percent_by(rule, Goal::max, "-5", "-4"), "10.0");
    EXPECT_EQ(percent_by(rule, Goal::min, "1", "0"), "10.0");
    EXPECT_EQ(percent_by(rule, Goal::min, "-4", "-5"), "10.0");
    EXPECT_EQ(percent_by(rule, Goal::min, "-5", "-5"), "100.0");
    EXPECT_EQ(percent_by(rule, Goal::max, "6", "5"), "100.0");
  }
}

TEST(ScoreRules, LeafBlowersCurveGivesItsOwnPoints) {
  const ScoreRule rule = rule_of("{curve: [[1, 100], [1.1, 50], [2, 10]]}");
  std::mt19937_64 random(1);
  for (int round = 0; round < 3000; ++round) {
    const auto best = static_cast<Length>(1 + random() % (round % 2 == 0 ? 40 : 100'000'000'000));
    const auto own =
        static_cast<Length>(best + random() % (round % 3 == 0 ? 2 * best : best / 8 + 1));
    const Points full = Points::whole(1 + round);
    ASSERT_EQ(relative_points(rule, Goal::min, {own}, {best}, full, round % 7).millionths(),
              score(own, best, full, round % 7).millionths())
        << own << " against " << best;
  }
}

TEST(ScoreRules, AValueIsRoundedHalfUpAndNeverNegative) {
  EXPECT_EQ(absolute_points({0, 833'500}, Points::whole(10), 2).to_string(2), "8.34");
  EXPECT_EQ(absolute_points({-1, 500'000}, Points::whole(1), 2).to_string(2), "0.00");
}

}  // namespace
}  // namespace leaf::testing
