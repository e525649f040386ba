#include <set>

#include "judge/blower/judging/bounds.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Score : public ContestTest {
 protected:
  void record_bound(Length lower_bound, const Yard& yard = Yard({{1, 1}, {101, 1}})) const {
    scratch.write("c/reference/bounds.yaml",
                  bounds_text({{1, {fingerprint(yard), lower_bound, lower_bound, ""}}}));
  }
};

TEST_F(Score, EqualTotalsShareARank) {
  write_corridor_contest(scratch);
  submit("d/leaf.1.out", corridor_output(140));
  submit("c/leaf.1.out", corridor_output(102));
  submit("b/leaf.1.out", corridor_output(102));
  submit("a/leaf.1.out", corridor_output(100));
  submit("short/leaf.1.out", corridor_output(99));
  const auto before = scratch.snapshot();
  EXPECT_THAT(ranking(), ElementsAre("1 a 10.0", "2 b 9.0", "2 c 9.0", "4 d 3.667", "5 short 0.0"));
  EXPECT_EQ(warnings, "");
  EXPECT_EQ(scratch.snapshot(), before);
}

TEST_F(Score, TheTotalIsTheSumOfRoundedPoints) {
  write_corridor_contest(scratch, "decimals: 0\ntests:\n  - {id: 3, points: 30}\n", 3);
  for (const char* name : {"a/leaf.1.out", "a/leaf.2.out", "a/leaf.3.out"}) {
    submit(name, corridor_output(101));
  }
  EXPECT_THAT(ranking(), ElementsAre("1 a 49.0"));  // 9.5, 9.5 and 28.5, each rounded up
}

TEST_F(Score, CompareToChoosesWhoSetsTheBest) {
  submit("a/leaf.1.out", corridor_output(110));
  submit("b/leaf.1.out", corridor_output(121));
  const std::vector<std::tuple<std::string, int, int>> cases = {
      {"best", 100, 100},      {"best", 121, 110},      {"entrants", 100, 110},
      {"reference", 100, 100}, {"reference", 121, 121},
  };
  for (const auto& [compare_to, reference, best] : cases) {
    write_corridor_contest(scratch, "compare_to: " + compare_to, 1, reference);
    EXPECT_EQ(standings()["tests"][0]["best"], best) << compare_to;
  }
  EXPECT_THAT(ranking(), ElementsAre("1 a 10.0", "1 b 10.0"));
}

TEST_F(Score, AMissingReferenceOnlyWarns) {
  write_corridor_contest(scratch, "compare_to: reference\n", 2);
  scratch.remove("c/reference");
  submit("a/leaf.1.out", corridor_output(150));
  const Json json = standings();
  EXPECT_EQ(json["tests"][0]["best"], 150);
  EXPECT_TRUE(json["tests"][1]["best"].is_null());
  EXPECT_THAT(warnings, HasSubstr("c/reference/leaf.1.out: expected a reference, found none"));
}

TEST_F(Score, AFaultOfTheJudgesStopsIt) {
  write_corridor_contest(scratch, "", 1, 99);
  EXPECT_THAT(fault_of({"score", "c"}), HasSubstr("c/reference/leaf.1.out: the reference is not"));
  scratch.write("c/inputs/leaf.1.in", "2\n1 1\n");
  EXPECT_THAT(fault_of({"score", "c"}), HasSubstr("c/inputs/leaf.1.in:3: expected 2 piles"));
  write_corridor_contest(scratch, "tests:\n  - id: 4\n");
  EXPECT_THAT(fault_of({"score", "c"}),
              HasSubstr("c/contest.yaml:4: expected the input c/inputs/leaf.4.in"));
  EXPECT_THAT(fault_of({"score", "."}), HasSubstr("found no contest.yaml"));
}

TEST_F(Score, ATestIsProvenOnceTheBestMeetsItsBound) {
  write_corridor_contest(scratch, "", 1, 105);
  record_bound(100);
  EXPECT_EQ(standings()["tests"][0]["proven"], false);
  submit("a/leaf.1.out", corridor_output(100));
  EXPECT_EQ(standings()["tests"][0]["proven"], true);
  record_bound(100, example_yard());
  EXPECT_EQ(standings()["tests"][0]["proven"], false);
  EXPECT_THAT(warnings, HasSubstr("bounds.yaml:4: expected a bound for leaf.1.in, found one for"));
  record_bound(105);
  EXPECT_THAT(fault_of({"score", "c"}),
              HasSubstr("below the lower bound of 105 moves, found 100 in c/submissions/a/"));
}

TEST_F(Score, ALinkToTheReferenceEarnsNothing) {
  write_corridor_contest(scratch);
  scratch.link("c/submissions/a/leaf.1.out", "c/reference/leaf.1.out");
  scratch.link("c/submissions/b", "c/reference");
  EXPECT_THAT(ranking(), ElementsAre("1 a 0.0"));
  EXPECT_THAT(warnings, HasSubstr("c/submissions/a/leaf.1.out: not judged"));
  EXPECT_THAT(warnings, HasSubstr("c/submissions/b: not judged"));
}

TEST_F(Score, NamesStayTextInEveryFormat) {
  write_corridor_contest(scratch, "entrants:\n  b: \"李\\e[2J\"\n");
  submit("=1+1,\"x\"/leaf.1.out", corridor_output(100));
  submit("b/leaf.1.out", "1 1 1 1\n");
  EXPECT_EQ(leaf({"score", "c", "--format", "csv"}).out,
            "\uFEFFrank,entrant,name,total,points_1,moves_1,verdict_1\r\n"
            "1,\"'=1+1,\"\"x\"\"\",\"'=1+1,\"\"x\"\"\",10.000,10.000,100,valid\r\n"
            "2,b,李\\x1B[2J,0.000,0.000,,invalid_move\r\n");
  EXPECT_THAT(leaf({"score", "c"}).out, HasSubstr("Rank  Entrant          Total        1\n"
                                                  "   1  =1+1,\"x\"        10.000   10.000\n"
                                                  "   2  李\\x1B[2J        0.000  invalid\n"));
}

TEST_F(Score, JsonSpellsPointsExactly) {
  write_corridor_contest(scratch, "decimals: 6\npoints: 0.000649\n");
  submit("a/leaf.1.out", corridor_output(100));
  EXPECT_THAT(leaf({"score", "c", "--format", "json"}).out, HasSubstr("\"total\": 0.000649,"));
}

TEST_F(Score, TheDemoShowsEveryVerdictTheWholeCurveAndATie) {
  scratch.copy_folder(project_path("contests/demo"), "c");
  const Json json = standings();
  EXPECT_EQ(warnings, "");
  std::set<std::string> verdicts;
  std::set<int> ranks;
  std::set<int> parts;
  for (const Json& row : json["standings"]) {
    ranks.insert(row["rank"].get<int>());
    for (const Json& test : row["tests"]) {
      verdicts.insert(test["verdict"].get<std::string>());
      const double points = test["points"];
      parts.insert(points == 1 ? 3 : (points > 1 && points < 5 ? 2 : 0));
      parts.insert(points > 5 && points < 10 ? 1 : 0);
    }
  }
  EXPECT_EQ(verdicts.size(), 6U);
  EXPECT_THAT(parts, ElementsAre(0, 1, 2, 3));
  EXPECT_LT(ranks.size(), json["standings"].size());
  EXPECT_EQ(leaf({"score", "c", "--threads", "1"}).out, leaf({"score", "c", "--threads", "7"}).out);
}

}  // namespace
}  // namespace leaf::testing
