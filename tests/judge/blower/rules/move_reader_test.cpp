#include <gmock/gmock.h>

#include "judge/blower/rules/explanation.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/scanner_twin.hpp"
#include "tests/support/trickle.hpp"

namespace leaf::testing {
namespace {

using namespace std::string_literals;

std::string summary(const Judgement& judgement) {
  return std::string(to_string(judgement.verdict())) + ':' +
         std::to_string(judgement.finding.line) + ": " + explain(judgement).message;
}

std::vector<std::string> invisible_variants(const std::string& clean) {
  std::vector<std::string> variants = {
      clean.substr(0, clean.size() - 1),
      "\xEF\xBB\xBF" + clean,
      "\n \n\t\n" + clean + "\n\n  ",
      clean + "\x1A",
      clean + "\x1A\r\n\x1A",
      clean.substr(0, clean.size() - 1) + "\x1A",
      replace_all(clean, "3", "+3"),
      replace_all(clean, "3", std::string(300, '0') + "3"),
      widen(clean, 2, false, true) + "\x1A",
  };
  for (const char* line_break :
       {"\r\n", "\r", "\r\r\n", " \n", "\n\n", "\n  ", "\u2028", "\n\uFEFF"}) {
    variants.push_back(replace_all(clean, "\n", line_break));
  }
  for (const char* space : {"\t", "   ", "\u00A0", "\xA0", "\u202F", "\u3000", " \u200B"}) {
    variants.push_back(replace_all(clean, " ", space));
  }
  for (unsigned form = 0; form < 8; ++form) {
    variants.push_back(widen(replace_all(replace_all(clean, "\n", "\r\n"), " ", "\xA0") + "\x1A",
                             (form & 1U) != 0 ? 4 : 2, (form & 2U) != 0, (form & 4U) != 0));
  }
  return variants;
}

TEST(MoveReader, WhatCannotBeSeenCostsNothing) {
  for (const std::string& variant : invisible_variants(example_output)) {
    SCOPED_TRACE(::testing::PrintToString(variant));
    EXPECT_EQ(summary(judge_text(variant)), "valid:0: all piles gathered in 8 moves");
    Trickle pipe(variant);
    EXPECT_EQ(summary(judge(example_yard(), pipe)), "valid:0: all piles gathered in 8 moves");
  }
}

TEST(MoveReader, LinesAreCountedAcrossBuffers) {
  std::string text;
  for (int line = 0; line < 30'000; ++line) {
    text += line % 7 == 0 ? "10 10 10 9\r\n" : "9 9 9 8\r\n";
  }
  text += "5 5 5 5\r\n";
  for (std::size_t shift = 0; shift < 12; ++shift) {
    EXPECT_EQ(judge_text(std::string(shift, ' ') + text).finding.line, 30'001U);
  }
  EXPECT_EQ(judge_text(widen(text, 2, true, true)).finding.line, 30'001U);
}

TEST(MoveReader, NamesTheCauseOfEachVisibleFault) {
  const std::string move = "expected a move \"x y p q\", found ";
  const std::string four = "expected four whole numbers \"x y p q\", found ";
  const std::string spaces = "expected numbers separated by spaces, found ";
  const std::string range = "invalid_move:1: expected coordinates from 1 to 1000, found ";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"8\n"s + example_output, "malformed:1: " + move + "\"8\", which looks like a move count"},
      {"\nTest 1\n", "malformed:2: " + move + "\"Test 1\", which looks like a title"},
      {"x,y,p,q\n", "malformed:1: " + move + "\"x,y,p,q\", which looks like a title"},
      {example_input,
       "malformed:1: expected moves, found a count and then pairs, which looks like the input "
       "file"},
      {"3,5,3,4\n", "malformed:1: " + spaces + "\",\" in \"3,5,3,4\""},
      {"3 5 3 4;\n", "malformed:1: " + spaces + "\";\" in \"3 5 3 4;\""},
      {"(3 5) (3 4)\n", "malformed:1: " + spaces + "\"(\" in \"(3 5) (3 4)\""},
      {"3.0 5 3 4\n",
       "malformed:1: expected whole numbers, found a decimal point in \"3.0 5 3 4\""},
      {"3 5 3 4 2 4 3 4\n",
       "malformed:1: expected one move on a line, found 8 numbers in \"3 5 3 4 2 4 3 4\""},
      {"3 5 3 4\n2 4 3", "malformed:2: " + four + "a truncated last line \"2 4 3\""},
      {"3 5 3\n2 4 3 4\n", "malformed:1: " + four + "3 numbers in \"3 5 3\""},
      {"3 5 3 4 1\n", "malformed:1: " + four + "5 numbers in \"3 5 3 4 1\""},
      {"3 5 3 O\n", "malformed:1: " + four + "\"O\" in \"3 5 3 O\""},
      {"3 5 3 -\n", "malformed:1: " + four + "\"-\" in \"3 5 3 -\""},
      {"3 5 3 4\n{text}\n", "malformed:2: " + spaces + "\"{\" in \"{text}\""},
      {"3 5 3 \uFF14\n", "malformed:1: " + four + "\"<U+FF14>\" in \"3 5 3 <U+FF14>\""},
      {"3 5 3 4\n\x1A\n2 4 3 4\n",
       "malformed:2: expected plain text, found the control character \"<U+001A>\""},
      {"3 5 3 4\n\x1B[2J",
       "malformed:2: expected plain text, found the control character \"<U+001B>\""},
      {"{\\rtf1\\ansi 3 5 3 4}", "malformed:1: expected plain text, found an RTF document"},
      {"%PDF-1.7\n", "malformed:1: expected plain text, found a PDF document"},
      {"PK\3\4...[Content_Types].xml",
       "malformed:1: expected plain text, found a Word or other office document"},
      {"\xD0\xCF\x11\xE0\xA1",
       "malformed:1: expected plain text, found a Word or other office document"},
      {"\x1F\x8B\x08", "malformed:1: expected plain text, found an archive or a compressed file"},
      {"9 9 9 9\n",
       "invalid_move:1: expected a move to a neighbouring cell, found \"9 9 9 9\", which stays on "
       "its cell"},
      {"3 5 4 4\n",
       "invalid_move:1: expected a horizontal or vertical move, found \"3 5 4 4\", which is "
       "diagonal"},
      {"3 5 3 3\n",
       "invalid_move:1: expected a move to a neighbouring cell, found \"3 5 3 3\", which goes "
       "further"},
      {"1 2 0 2\n", range + "\"1 2 0 2\""},
      {"-1 2 -2 2\n", range + "\"-1 2 -2 2\""},
      {"4294967299 5 3 4\n", range + "\"4294967299 5 3 4\""},
      {"3 5 3 " + std::string(100'000, '9'), range + "\"3 5 3 " + std::string(34, '9') + "...\""},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(summary(judge_text(text)), expected);
    EXPECT_FALSE(explain(judge_text(text)).hints.empty());
  }
}

TEST(MoveReader, AnInvalidLastMoveWithNoLineBreakMayBeTruncated) {
  EXPECT_THAT(explain(judge_text("100 200 100 20")).hints,
              ::testing::Contains("The file ends within this line, so it may be truncated."));
}

TEST(MoveReader, AFileOverTheLimitIsTooLargeFromADiskAndFromAPipe) {
  Limits limits;
  limits.max_file_size = 64;
  EXPECT_TRUE(judge_text(example_output, example_yard(limits)).is_valid());
  for (const std::string& text : {example_output + "\n"s, "oops\n" + std::string(200'000, ' ')}) {
    const std::string expected =
        "too_large:0: expected a file of at most 64 bytes, found a larger one";
    EXPECT_EQ(summary(judge_text(text, example_yard(limits))), expected);
    Trickle pipe(text);
    EXPECT_EQ(summary(judge(example_yard(limits), pipe)), expected);
  }
}

TEST(LineScanner, TheFastPathTakesEveryPlainLineOfEvenAShortFile) {
  EXPECT_EQ(fast_lines_if_agreed("1 2 1 3"), 1);
  EXPECT_EQ(fast_lines_if_agreed(example_output), 8);
  EXPECT_EQ(fast_lines_if_agreed("1\t2 1 3 \r\n+1 2 1 3\n1 2 1 1000000\n1 2 1 999999\r"), 2);
  for (const std::string& variant : invisible_variants(example_output)) {
    EXPECT_TRUE(fast_lines_if_agreed(variant)) << ::testing::PrintToString(variant);
  }
}

TEST(MoveReader, TheFastPathAgreesWithThePlainOneOnDamagedFiles) {
  int fast_lines = 0;
  const std::vector<std::string> scraps = {" ",   "\t",   "\r",       "\n",  "\r\n", "0",
                                           "7",   "+",    "-",        ",",   ".",    "x",
                                           "\0"s, "\x1A", "\xC2\xA0", "\xFF"};
  Random random(2);
  for (int round = 0; round < 4000; ++round) {
    std::string text =
        replace_all(example_output, "3 3\n", "3 3\n100 100 100 99\n") + example_output;
    for (int edits = random.between(1, 3); edits > 0; --edits) {
      const int at = random.between(0, static_cast<int>(text.size()) - 1);
      const int removed = random.between(0, 1);
      text.replace(at, removed, random.pick(scraps));
    }
    const std::optional<int> agreed = fast_lines_if_agreed(text);
    ASSERT_TRUE(agreed) << ::testing::PrintToString(text);
    fast_lines += *agreed;
    // The decoder reads 64 bytes ahead. Behind as many spaces, no line is ever whole in the buffer.
    text.insert(0, 64, ' ');
    Trickle pipe(text);
    const Judgement plain = judge(example_yard(), pipe);
    const Judgement fast = judge_text(text);
    ASSERT_EQ(plain.finding.fault, fast.finding.fault) << ::testing::PrintToString(text);
    ASSERT_EQ(plain.finding.line, fast.finding.line);
    ASSERT_EQ(plain.moves, fast.moves);
    ASSERT_EQ(plain.first_empty_line, fast.first_empty_line);
  }
  EXPECT_GT(fast_lines, 20'000);
}

TEST(Explanation, EveryFaultHasItsWordsInBothLanguages) {
  Judgement judgement = judge_text("");
  for (int fault = 0; fault <= static_cast<int>(Fault::missing); ++fault) {
    judgement.finding.fault = static_cast<Fault>(fault);
    const Explanation french = explain(judgement, Language::fr);
    EXPECT_NE(french.message, explain(judgement).message);
    EXPECT_EQ(french.hints.size(), fault == 0 ? 0U : 1U);
  }
}

}  // namespace
}  // namespace leaf::testing
