#include "judge/blower/rules/score_curve.hpp"

#include <gtest/gtest.h>

namespace leaf::testing {
namespace {

TEST(ScoreCurve, ReproducesTheTasksTable) {
  const std::vector<std::pair<int, const char*>> table = {
      {100, "100"}, {102, "90"}, {104, "80"}, {106, "70"}, {108, "60"}, {110, "50"},
      {140, "37"},  {170, "23"}, {200, "10"}, {300, "10"}, {900, "10"}};
  for (const auto& [moves, percent] : table) {
    EXPECT_EQ(score(moves, 100, Points::whole(100), 0).to_string(0), percent) << moves;
  }
}

TEST(ScoreCurve, RoundsHalfUp) {
  EXPECT_EQ(score(101, 100, Points::whole(10), 0).to_string(0), "10");  // 9.5
  EXPECT_EQ(score(103, 100, Points::whole(10), 0).to_string(0), "9");   // 8.5
  EXPECT_EQ(score_percent(9, 8).to_string(3), "48.889");
}

TEST(ScoreCurve, IsCappedAndDoesNotOverflow) {
  EXPECT_EQ(score_percent(7, 8).to_string(0), "100");
  EXPECT_EQ(score(most_moves, most_moves / 10 * 8, Points::whole(1'000'000), 6).to_string(6),
            "433333.333333");
}

// The statement's formulas as they stand, in thousandths of a percent.
Length stated_score(Length m, Length p) {
  if (m > 2 * p) {
    return 10'000;
  }
  const bool is_near = 10 * m <= 11 * p;
  const Length numerator = is_near ? 100 * p - 500 * (m - p) : 50 * 9 * p - 40 * (10 * m - 11 * p);
  const Length denominator = is_near ? p : 9 * p;
  return (2000 * numerator + denominator) / (2 * denominator);
}

TEST(ScoreCurve, AgreesWithTheStatementEverywhere) {
  for (Length best = 1; best <= 150; ++best) {
    for (Length moves = best; moves <= 2 * best + 2; ++moves) {
      ASSERT_EQ(score_percent(moves, best).millionths(), 1000 * stated_score(moves, best));
    }
  }
}

TEST(Points, ParsesExactDecimalsOnly) {
  EXPECT_EQ(Points::parse("12.5").value().to_string(3), "12.500");
  EXPECT_EQ(Points::parse("0.000001").value().millionths(), 1);
  for (const char* text : {"", ".5", "-1", "1e3", "1,5", "0.0000001", "1000001", "1.2.3"}) {
    EXPECT_FALSE(Points::parse(text).has_value()) << text;
  }
}

}  // namespace
}  // namespace leaf::testing
