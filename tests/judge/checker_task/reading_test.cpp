// Numbers, messages, tidied answers and the names of tests.
#include <gmock/gmock.h>

#include "judge/base/judge_error.hpp"
#include "judge/checker_task/checker_output.hpp"
#include "judge/checker_task/named_tests.hpp"
#include "judge/checker_task/runtime_errors.hpp"
#include "judge/checker_task/tidy.hpp"
#include "judge/task/objective.hpp"
#include "tests/support/scratch.hpp"

namespace leaf::testing {
namespace {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

std::string objective_in(const std::string& output) {
  const std::string plain = as_plain_output(output);
  const std::optional<Objective> objective = parse_objective(last_number_in(plain).value_or(""));
  return objective ? to_string(*objective) : "none";
}

TEST(CheckerOutput, TheLastNumberIsReadExactlyOrNotAtAll) {
  for (const auto& [output, objective] :
       TextPairs{{"score: 176,877\n", "176877"},
                 {"3 rides, 21,465,945.", "21465945"},
                 {"total  4.50", "4.5"},
                 {"cost=-1.25", "-1.25"},
                 {"-.5", "-0.5"},
                 {"checking...42", "42"},
                 {"run-7", "7"},
                 {"1.5e3", "1500"},
                 {"2E-3", "0.002"},
                 {"1e+17", "100000000000000000"},
                 {"1e-99", "0"},
                 {"0.0000005", "0.000001"},
                 {"-0.9999996", "-1"},
                 {"-0.0", "0"},
                 {"0e999", "0"},
                 {"999999999999999999.000001", "999999999999999999.000001"},
                 {"1e18", "none"},
                 {"\x1B[1;32m42\x1B[0m\r\n", "42"},
                 {"\u22125", "-5"},
                 {"3 120", "120"},
                 {"3 0.5", "0.5"},
                 {"1 000", "none"},
                 {"1_234", "none"},
                 {"1'234", "none"},
                 {"1\u202F234", "none"},
                 {"3,14", "none"},
                 {"0,877", "none"},
                 {"1234,567", "none"},
                 {"1.234.567", "none"},
                 {"test 3: nan", "none"},
                 {"test 3: -inf", "none"},
                 {"OK", "none"},
                 {"", "none"}}) {
    EXPECT_EQ(objective_in(output), objective) << output;
  }
}

TEST(CheckerOutput, AMessageIsOneShortPrintableLine) {
  EXPECT_EQ(as_message("Wrong Answer\r\n\tno\x1B[2J tree.\nAgain\n"),
            "Wrong Answer; no\\x1B[2J tree. Again");
  std::string accents;
  for (int count = 0; count < 5000; ++count) {
    accents += "é";
  }
  EXPECT_THAT(as_message("first" + accents + "last!"),
              ::testing::MatchesRegex("first(é){122} \\.\\.\\. (é){73}last!"));
}

TEST(CheckerOutput, AStackTraceIsCutToItsException) {
  for (const auto& [errors, shown] : TextPairs{
           {"Traceback (most recent call last):\n  File \"c.py\", line 1\n    "
            "secret()\nValueError: one\ntwo\n",
            "ValueError: one\ntwo\n"},
           {"Exception in thread \"main\" Bad: x\n\tat Check.main(Check.java:3)\n",
            "Exception in thread \"main\" Bad: x"},
           {"c.js:1\nsecret()\n^\n\nError: x\n    at main (c.js:1)\n\nNode.js v20\n", "Error: x"},
           {"wrong\n    at line 3\n", "wrong\n    at line 3\n"}}) {
    EXPECT_EQ(without_stack_trace(errors), shown);
  }
}

TEST(Tidy, GivesWhatACheckerExpects) {
  using namespace std::string_literals;
  for (const auto& [bytes, text] : TextPairs{{"\xEF\xBB\xBF"
                                              "1 2 \r\n3\t\r\n\r\n \n",
                                              "1 2\n3\n"},
                                             {"\xFF\xFE"
                                              "1\0\r\0\n\0\xE9\0"s,
                                              "1\né\n"},
                                             {"caf\xE9\xA0", "café\n"},
                                             {"a\rb\r\r\nc\r\n\x1A", "a\nb\nc\n"},
                                             {"\n a  b\n\nc", "\n a  b\n\nc\n"},
                                             {" \r\n", ""},
                                             {"", ""}}) {
    EXPECT_EQ(tidied(bytes), text);
  }
}

// Each file's test, by its input; or "none".
void expect_tests(const std::vector<std::string>& inputs, const std::vector<int>& ids,
                  const TextPairs& files) {
  const Scratch scratch;
  for (const std::string& input : inputs) {
    scratch.write("inputs/" + input, "");
  }
  const NamedTests tests(scratch.path("inputs"));
  for (std::size_t index = 0; index < inputs.size(); ++index) {
    EXPECT_EQ(tests.test_of_input(inputs[index]), ids[index]) << inputs[index];
    const std::optional<TestName> own = tests.test_named_by(tests.output_name(ids[index]));
    EXPECT_TRUE(own && own->is_exact && own->test == ids[index]) << inputs[index];
  }
  for (const auto& [file, input] : files) {
    const std::optional<TestName> named = tests.test_named_by(file);
    EXPECT_EQ(named ? tests.input_name(named->test) : "none", input) << file;
  }
}

TEST(NamedTests, AFileBelongsToTheOneTestWhoseNameItHolds) {
  expect_tests({"a_small.in", "small.in", "a.txt", "n10.json", "n9.json", "out.in"},
               {2, 6, 1, 4, 3, 5},
               {{"x/result_a_small.txt", "a_small.in"},
                {"A-Small (2).OUT", "a_small.in"},
                {"my small.out", "small.in"},
                {"a.txt", "a.txt"},
                {"n10.out", "n10.json"},
                {"n100.out", "none"},
                {"smaller.out", "none"},
                {"a_vs_n9.out", "none"},
                {"n9 - Bob Small.out", "n9.json"},
                {"Bob Small - n9.out", "n9.json"},
                {"a.log", "none"},
                {"1.out", "none"},
                {"déjàa.out", "none"}});
}

TEST(NamedTests, WhereOnlyANumberDiffersItIsEnough) {
  expect_tests({"input_001.txt", "input_002.txt", "input_010.txt"}, {1, 2, 10},
               {{"output_001.txt", "input_001.txt"},
                {"10.out", "input_010.txt"},
                {"v2_sol_1.txt", "input_001.txt"},
                {"1_2.txt", "none"},
                {"ATT00001.txt", "none"},
                {"day1.md", "none"},
                {"Test 2_ann_attempt_2026-03-01-10-15-02.txt", "none"},
                {"Test 2_ann_attempt_2026-03-01-10-15-02_1.out", "input_001.txt"}});
  expect_tests({"r2026_1_big.in", "r2026_2_big.in"}, {1, 2}, {{"mine2.txt", "r2026_2_big.in"}});
  expect_tests({"n500.in", "n100000.in"}, {1, 2}, {{"2.out", "none"}});
  expect_tests({"2.in", "4.in", "sample.in", "été.in"}, {1, 2, 3, 4},
               {{"output (2).txt", "none"},
                {"4 (2).out", "4.in"},
                {"sample (2).out", "sample.in"},
                {"output04.txt", "4.in"},
                {"ÉTÉ.out", "été.in"},
                {"e\u0301te\u0301.out", "été.in"}});
  EXPECT_THROW(expect_tests({"a.in", "A.ans"}, {1, 2}, {}), JudgeError);
}

}  // namespace
}  // namespace leaf::testing
