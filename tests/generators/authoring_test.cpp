#include "generators/authoring/open_test.hpp"
#include "judge/blower/judging/bounds.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/system/sha256.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Authoring : public ContestTest {
 protected:
  Authoring() { write_settings(1); }

  void write_settings(int seed, const std::string& second = "rings, piles: 20") const {
    scratch.write("c/contest.yaml",
                  "format: 1\ntitle: T\ntests:\n"
                  "  - {id: 1, generator: {family: uniform, piles: 15, seed: " +
                      std::to_string(seed) +
                      "}}\n"
                      "  - {id: 2, generator: {family: " +
                      second + "}}\n");
  }

  Outcome build(std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"build", "c"});
    Outcome outcome = leaf(more);
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    return outcome;
  }

  std::string verify_faults(std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"verify", "c"});
    const Outcome outcome = leaf(more);
    EXPECT_EQ(outcome.exit_code, 1) << outcome.err;
    return outcome.out;
  }

  [[nodiscard]] Bounds bounds() const { return read_bounds({scratch.path("c"), leaf_blower()}); }
};

TEST_F(Authoring, ANewContestIsProvenAndASecondBuildChangesNothing) {
  EXPECT_THAT(fault_of({"new", "c"}), HasSubstr("found one with a contest.yaml already"));
  scratch.remove("c");
  ASSERT_EQ(leaf({"new", "c"}).exit_code, 0);
  EXPECT_THAT(fault_of({"score", "c"}), HasSubstr("run \"leaf build\""));
  build();
  EXPECT_THAT(leaf({"verify", "c"}).out, HasSubstr("No faults; 10 of 10 tests proven."));
  const auto before = scratch.snapshot();
  EXPECT_THAT(build().out, Not(HasSubstr("solved")));
  EXPECT_TRUE(scratch.snapshot() == before);
}

TEST_F(Authoring, OnlyWhatIsStaleIsRedone) {
  build();
  write_settings(2);
  EXPECT_THAT(build().out, ::testing::ContainsRegex("1 .*solved in.*\n +2 .*up to date"));
  EXPECT_EQ(leaf({"verify", "c", "--prove"}).exit_code, 0);
}

TEST_F(Authoring, ItGoesOnFromWhereverItWasKilled) {
  build();
  const auto whole = scratch.snapshot();
  for (const auto& [name, bytes] : whole) {
    if (name != "c/contest.yaml") {
      scratch.remove(name);
      scratch.write("c/reference/.leaf-123.tmp", "half a file");
      build();
      EXPECT_TRUE(scratch.snapshot() == whole) << name;
    }
  }
}

TEST_F(Authoring, InputsWrittenByHandAreKept) {
  build();
  scratch.write("c/inputs/leaf.2.in", example_input);
  scratch.write("c/inputs/leaf.3.in", corridor_input);
  EXPECT_THAT(build({"--force"}).err, HasSubstr("c/inputs/leaf.2.in: kept"));
  EXPECT_EQ(scratch.read("c/inputs/leaf.2.in"), example_input);
  EXPECT_EQ(standings()["tests"][2], (Json{{"id", 3},
                                           {"name", "leaf.3"},
                                           {"best", 100},
                                           {"proven", true},
                                           {"final", true},
                                           {"points", 10.0}}));
}

TEST_F(Authoring, SubmissionsProtectTheInputs) {
  build();
  submit("a/leaf.1.out", scratch.read("c/reference/leaf.1.out"));
  write_settings(2);
  const auto before = scratch.snapshot();
  EXPECT_THAT(fault_of({"build", "c"}), HasSubstr("c/inputs/leaf.1.in: its recipe has changed"));
  EXPECT_TRUE(scratch.snapshot() == before);
  scratch.remove("c/inputs");
  scratch.remove("c/generated.yaml");
  EXPECT_THAT(fault_of({"build", "c"}), HasSubstr("--force"));
  build({"--force"});
  EXPECT_NE(scratch.read("c/inputs/leaf.1.in"), before.at("c/inputs/leaf.1.in"));
}

TEST_F(Authoring, AReferenceIsReplacedOnlyByABetterOne) {
  write_settings(1, "uniform, piles: 200");
  build();
  const std::string optimal = scratch.read("c/reference/leaf.2.out");
  scratch.remove("c/reference/bounds.yaml");
  EXPECT_THAT(build({"--time-limit", "0"}).err, HasSubstr("test 2 is not proven"));
  EXPECT_TRUE(scratch.read("c/reference/leaf.2.out") == optimal);
  scratch.write("c/reference/leaf.2.out", optimal + "1 1 1 2\n");
  build();
  EXPECT_TRUE(scratch.read("c/reference/leaf.2.out") == optimal);
}

// An answer of 1,089 moves falls from 100 - 500 * 89 / 1000 = 55.5% to 50%.
TEST(OpenTest, LosesMostAtTheCurvesCorner) {
  EXPECT_EQ(most_loss(1000, 990, Points::whole(100), 3).to_string(3), "5.500");
  EXPECT_EQ(most_loss(1000, 1000, Points::whole(100), 3).to_string(3), "0.000");
  EXPECT_EQ(most_loss(1000, 0, Points::whole(10), 0).to_string(0), "9");
}

TEST_F(Authoring, BuildAndVerifySayWhatAnOpenTestCanLose) {
  write_settings(1, "uniform, piles: 200");
  const std::string warning = build({"--time-limit", "0"}).err;
  const Bound bound = read_bounds({scratch.path("c"), leaf_blower()}).at(2);
  const std::string loss = describe_loss(bound.moves, bound.lower_bound, Points::whole(10), 3);
  EXPECT_THAT(warning, HasSubstr("test 2 is not proven, so " + loss));
  EXPECT_THAT(run_leaf(scratch, {"verify", "c"}).err, HasSubstr(loss));
}

TEST_F(Authoring, AnOpenTestIsTriedAgainOnlyWithMoreTime) {
  write_settings(1, "checker");
  build({"--time-limit", "0.05"});
  EXPECT_THAT(build({"--time-limit", "0.05"}).out, ::testing::ContainsRegex("gap.*up to date"));
  EXPECT_THAT(build({"--time-limit", "0.06"}).out, ::testing::ContainsRegex("gap.*solved in"));
}

TEST_F(Authoring, ABadRecipeIsReportedAtItsLine) {
  write_settings(1, "dense, side: 10");
  EXPECT_THAT(fault_of({"build", "c"}), HasSubstr("c/contest.yaml:5: expected at most 100 piles"));
  EXPECT_FALSE(scratch.has("c/inputs"));
}

TEST_F(Authoring, VerifyNamesEachFileThatWasTamperedWith) {
  scratch.write("c/inputs/leaf.3.in", corridor_input);
  build();
  const std::vector<std::array<std::string, 3>> edits = {
      {"c/inputs/leaf.1.in", "\n", "\r\n"},
      {"c/inputs/leaf.1.in", scratch.read("c/inputs/leaf.1.in"), example_input},
      {"c/inputs/leaf.3.in", "101", "100"},
      {"c/reference/leaf.3.out", "50 1 49 1\n", ""},
      {"c/reference/leaf.3.out", "50 1 49 1\n", "50 1 49 1\n7 7 7 8\n"},
      {"c/reference/bounds.yaml", "lower_bound: 100\n", "lower_bound: 99\n"},
      {"c/reference/bounds.yaml", "lower_bound: 100\n", "lower_bound: 101\n"},
      {"c/reference/bounds.yaml", ": 100\n", ": 101\n"},
  };
  for (const auto& [name, from, to] : edits) {
    const std::string original = scratch.read(name);
    scratch.write(name, replace_all(original, from, to));
    EXPECT_THAT(verify_faults(), ::testing::StartsWith(name + ':')) << to;
    scratch.write(name, original);
  }
  scratch.write("c/inputs/leaf.4.in", "2\n101 1\n1 1\n");
  build();
  EXPECT_THAT(verify_faults(),
              HasSubstr("leaf.4.in: expected a yard of its own, found the piles of leaf.3.in"));
}

TEST_F(Authoring, ProvingAgainCatchesAForgedBound) {
  scratch.write("c/inputs/leaf.3.in", corridor_input);
  build();
  scratch.write("c/reference/leaf.3.out", corridor_output(101));
  Bounds forged = bounds();
  forged[3].lower_bound = forged[3].moves = 101;
  forged[3].reference_sha256 = sha256(corridor_output(101));
  scratch.write("c/reference/bounds.yaml", bounds_text(forged));
  EXPECT_THAT(leaf({"verify", "c"}).err,
              HasSubstr("leaf.3.in: does not separate direct from spanning-tree"));
  EXPECT_THAT(verify_faults({"--prove"}),
              HasSubstr("bounds.yaml: expected to prove test 3's lower bound of 101"));
}

TEST_F(Authoring, TheCommittedContestsAreProvenAndTellMethodsApart) {
  EXPECT_THAT(leaf({"verify", project_path("contests/demo").string(), "--prove"}).out,
              HasSubstr("4 of 4 tests proven"));
  const std::string table =
      leaf({"verify", project_path("contests/leaf-blower").string(), "--prove"}).out;
  ASSERT_THAT(table, HasSubstr("10 of 10 tests proven"));
  std::istringstream totals(table.substr(table.find("Total") + 5));
  std::array<double, 4> points{};
  totals >> points[0] >> points[1] >> points[2] >> points[3];
  EXPECT_THAT(points,
              ::testing::ElementsAre(100, ::testing::Lt(20), ::testing::Lt(55), ::testing::Lt(97)));
}

TEST_F(Authoring, AnEditedOrDeletedBoundProvesNothing) {
  scratch.write("c/inputs/leaf.3.in", corridor_input);
  build();
  scratch.write("c/reference/leaf.3.out", corridor_output(101));
  scratch.write("c/reference/bounds.yaml",
                replace_all(scratch.read("c/reference/bounds.yaml"), ": 100\n", ": 101\n"));
  EXPECT_EQ(standings()["tests"][2]["proven"], false);
  EXPECT_THAT(warnings, HasSubstr("found it edited"));
  scratch.remove("c/reference/bounds.yaml");
  EXPECT_THAT(verify_faults(),
              ::testing::StartsWith("c/reference/bounds.yaml: expected the bounds"));
}

}  // namespace
}  // namespace leaf::testing
