#include <cmath>

#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

struct Handed {
  std::string bytes;
  /// The share of the score; negative for a fault of moves, and -2 for one of form.
  double share;
  const char* words;
};

std::vector<Handed> every_verdict() {
  return {{corridor_output(100), 1, "valid: all piles gathered in 100 moves; the best is 100."},
          {corridor_output(102), 0.9, "valid: all piles gathered in 102 moves"},
          {corridor_output(250), 0.1, "valid: "},
          {"1 1 2 2\n", -1, "invalid move, line 1: expected a horizontal"},
          {corridor_output(99), -1, "not gathered: "},
          {"", -1, "the file holds no moves"},
          {"Title \u00AB<%s>\u00BB\n", -2, "malformed, line 1: "},
          {std::string("\x7F"
                       "ELF\0\x9B\xFF",
                       7),
           -2, "malformed"},
          {std::string(70'000, '\n'), -2, "too large: "}};
}

class Protocols : public ContestTest {
 protected:
  Protocols() {
    scratch.write("in", corridor_input);
    scratch.write("ans", corridor_output(100));
    scratch.write("feedback/.keep", "");
  }

  Outcome check(const std::string& protocol, const std::string& bytes,
                const std::vector<std::string>& more = {}) const {
    static const std::map<std::string, std::vector<std::string>> orders = {
        {"cms", {"in", "ans", "out"}},
        {"kattis", {"in", "ans", "feedback"}},
        {"testlib", {"in", "out", "ans"}},
        {"dmoj", {"in", "out", "ans"}},
        {"taskgrader", {"out", "in", "ans"}}};
    scratch.write("out", bytes);
    scratch.remove("feedback/score.txt");
    std::vector<std::string> command = {leaf_program() + "-checker", "--protocol", protocol,
                                        "--max-file-size", "65536"};
    command.insert(command.end(), orders.at(protocol).begin(), orders.at(protocol).end());
    command.insert(command.end(), more.begin(), more.end());
    return Process(command, scratch.root(), bytes).wait();
  }
};

TEST_F(Protocols, Cms) {
  for (const auto& [bytes, share, words] : every_verdict()) {
    EXPECT_THAT(check("cms", bytes).err, HasSubstr(words));
    for (const char* language : {"en", "fr"}) {
      const Outcome outcome = check("cms", bytes, {"--language", language});
      EXPECT_EQ(outcome.exit_code, 0);
      EXPECT_EQ(std::stod(outcome.out), std::max(share, 0.0));
      // U+0080 to U+00BF all start with the byte C2.
      EXPECT_EQ(outcome.err.find_first_of("\n\x7F\xC2"), outcome.err.size() - 1) << outcome.err;
      EXPECT_THAT(outcome.err, ::testing::Not(HasSubstr("Title")));
    }
  }
  EXPECT_EQ(check("cms", corridor_output(140)).out, "0.366666666667\n");
}

TEST_F(Protocols, Kattis) {
  for (const auto& [bytes, share, words] : every_verdict()) {
    EXPECT_EQ(check("kattis", bytes, {"--points", "20"}).exit_code, share > 0 ? 42 : 43);
    EXPECT_EQ(
        scratch.has("feedback/score.txt") ? std::stod(scratch.read("feedback/score.txt")) : -1,
        share > 0 ? 20 * share : -1);
    EXPECT_THAT(scratch.read("feedback/teammessage.txt"), HasSubstr(words));
    EXPECT_THAT(scratch.read("feedback/judgemessage.txt"), HasSubstr(words));
  }
}

TEST_F(Protocols, Testlib) {
  for (const auto& [bytes, share, words] : every_verdict()) {
    const Outcome outcome = check("testlib", bytes);
    EXPECT_EQ(outcome.exit_code, share > 0 ? 7 : -share);
    EXPECT_THAT(outcome.err, HasSubstr(words));
    EXPECT_THAT(
        outcome.err,
        StartsWith(share > 0 ? "points " + std::to_string(std::lround(100 * share)) + ".000 "
                             : "wrong "));
  }
  check("testlib", "<a>", {"report", "-appes"});
  EXPECT_THAT(scratch.read("report"),
              ::testing::ContainsRegex(
                  "<result outcome=\"presentation-error\">[^<]*&#60;a&#62;[^<]*</result>"));
}

TEST_F(Protocols, TestlibsOwnFlagsChangeNothing) {
  const Outcome outcome =
      check("testlib", corridor_output(102), {"--testset", "tests", "report", "--group", "2"});
  EXPECT_EQ(outcome.exit_code, 7);
  EXPECT_THAT(scratch.read("report"), StartsWith("90.000 valid"));
}

TEST_F(Protocols, Dmoj) {
  for (const auto& [bytes, share, words] : every_verdict()) {
    const Outcome outcome = check("dmoj", bytes);
    EXPECT_EQ(outcome.exit_code, share > 0 ? 7 : -share);
    EXPECT_THAT(outcome.out, HasSubstr(words));
    EXPECT_EQ(outcome.err, share > 0 ? "partial " + std::to_string(std::llround(1e12 * share)) +
                                           "/1000000000000\n"
                                     : "");
  }
}

TEST_F(Protocols, Taskgrader) {
  for (const auto& [bytes, share, words] : every_verdict()) {
    const Outcome outcome = check("taskgrader", bytes);
    EXPECT_EQ(outcome.exit_code, 0);
    EXPECT_THAT(outcome.out,
                StartsWith(std::to_string(std::lround(100 * std::max(share, 0.0))) + '\n'));
    EXPECT_THAT(outcome.out, HasSubstr(words));
  }
}

TEST_F(Protocols, BeatingTheAnswerEarnsFullMarksAndANotice) {
  scratch.write("ans", corridor_output(105));
  const Outcome outcome = check("cms", corridor_output(100));
  EXPECT_EQ(outcome.out, "1.0\n");
  EXPECT_THAT(outcome.err, HasSubstr("beats the judges' 105"));
}

TEST_F(Protocols, ABrokenInputOrAnswerIsTheJudgesFailure) {
  for (const char* broken : {"ans", "in"}) {
    scratch.write(broken, "1 1\n");
    for (const auto& [protocol, code] :
         {std::pair("cms", 2), {"kattis", 2}, {"testlib", 3}, {"dmoj", 3}, {"taskgrader", 2}}) {
      const Outcome outcome = check(protocol, corridor_output(100));
      EXPECT_EQ(outcome.exit_code, code) << protocol;
      EXPECT_EQ(outcome.out, "");
      EXPECT_THAT(outcome.err, HasSubstr(std::string(broken) + ":1: "));
    }
  }
}

}  // namespace
}  // namespace leaf::testing
