#include <gmock/gmock.h>

#include "judge/report/json.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/process.hpp"

namespace leaf::testing {
namespace {

TEST(SolveCommand, WritesMovesToAFileOrToStandardOutput) {
  const Scratch scratch;
  const Outcome piped = run_leaf(scratch, {"solve", "-"}, example_input);
  EXPECT_EQ(judge_text(piped.out).moves, 8);
  EXPECT_TRUE(judge_text(piped.out).is_valid());
  const Outcome filed = run_leaf(scratch, {"solve", "-", "-o", "out", "--json"}, example_input);
  EXPECT_EQ(Json::parse(filed.out)["moves"], 8);
  EXPECT_EQ(scratch.read("out"), piped.out);
}

TEST(SolveCommand, AYardstickClaimsNoProofThatItLacks) {
  const Scratch scratch;
  const Json json = Json::parse(
      run_leaf(scratch, {"solve", "-", "--method", "spanning-tree", "--json"}, example_input).out);
  EXPECT_EQ(json["moves"], 9);
  EXPECT_EQ(json["optimal"], false);
}

TEST(SolveCommand, NeverOverwritesItsInput) {
  const Scratch scratch;
  scratch.write("in", example_input);
  EXPECT_EQ(run_leaf(scratch, {"solve", "in", "-o", "./in"}).exit_code, 2);
  EXPECT_EQ(scratch.read("in"), example_input);
}

}  // namespace
}  // namespace leaf::testing
