#include <gmock/gmock.h>

#include "judge/formats/json.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/process.hpp"

namespace leaf::testing {
namespace {

class Check : public ::testing::Test {
 protected:
  Check() { scratch.write("in", example_input); }

  Outcome leaf(const std::vector<std::string>& arguments, const std::string& input = "") const {
    return run_leaf(scratch, arguments, input);
  }

  Scratch scratch;
};

TEST_F(Check, GivesTheDocumentedJson) {
  const Outcome outcome = leaf({"check", "in", "-", "--best", "8", "--json"},
                               std::string("9 9 9 8\n") + example_output);
  EXPECT_EQ(outcome.exit_code, 0);
  const Json json = Json::parse(outcome.out);
  EXPECT_EQ(json["verdict"], "valid");
  EXPECT_EQ(json["moves"], 9);
  EXPECT_EQ(json["empty_moves"], 1);
  EXPECT_EQ(json["piles_left"], 1);
  EXPECT_TRUE(json.at("line").is_null());
  EXPECT_THAT(outcome.out, ::testing::HasSubstr("\"percent\": 48.889\n"));
}

TEST_F(Check, TellsHowToMendAnInvalidFile) {
  scratch.write("out", "3 5 3 4\n2 4 3 3\n");
  const Outcome outcome = leaf({"check", "in", "out"});
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_EQ(outcome.out,
            "invalid_move\n"
            "out:2: expected a horizontal or vertical move, found \"2 4 3 3\", which is diagonal\n"
            "  A move changes either x or y, by exactly 1.\n");
  EXPECT_EQ(outcome.err, "");
}

TEST_F(Check, AnEndlessStreamIsTooLarge) {
  const Outcome outcome = leaf({"check", "in", "/dev/zero", "--max-file-size", "1MiB"});
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_THAT(outcome.out, ::testing::StartsWith("too_large\n"));
}

TEST_F(Check, AFaultOfTheCallerIsExitTwo) {
  scratch.write("bad", "2\n1 1\n1 1\n");
  const std::vector<std::pair<std::vector<std::string>, const char*>> cases = {
      {{"check", "bad", "-"}, "error: bad:3: expected a new cell"},
      {{"check", "in", "nothing"}, "error: nothing: cannot be read: No such file or directory"},
      {{"check", "in", "."}, "error: .: cannot be read: Is a directory"},
      {{"check", "-", "-"}, "error: expected - for at most one"},
      {{"check", "in"}, "error: OUTPUT is required"},
      {{"check", "in", "-", "--best", "0"}, "error: --best: expected a whole number from 1 to"},
      {{"chek"}, "error: expected a command, found \"chek\"; the nearest is \"check\""},
  };
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = leaf(arguments);
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, ::testing::StartsWith(message));
  }
}

TEST_F(Check, ValidateReportsEveryFileAndTheWorstCode) {
  scratch.write("windows", replace_all(example_input, "\n", "\r\n"));
  EXPECT_EQ(leaf({"validate", "in", "windows"}).exit_code, 0);
  const Outcome strict = leaf({"validate", "--strict", "windows", "in"});
  EXPECT_EQ(strict.exit_code, 1);
  EXPECT_EQ(strict.out,
            "windows:1: expected \"4\" in canonical form, found \"4<U+000D>\"\n"
            "in: valid, 4 piles\n");
  EXPECT_EQ(leaf({"validate", "in", "--yard-size", "4"}).exit_code, 1);
  EXPECT_EQ(leaf({"validate", "nothing", "in"}).exit_code, 2);
}

}  // namespace
}  // namespace leaf::testing
