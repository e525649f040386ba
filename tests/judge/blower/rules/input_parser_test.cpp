#include "judge/blower/rules/input_parser.hpp"

#include <gtest/gtest.h>

#include "tests/support/examples.hpp"

namespace leaf::testing {
namespace {

Yard parse_text(std::string_view text, const Limits& limits = {}) {
  MemorySource source(text);
  return parse_input(source, "in", limits);
}

TEST(InputParser, ReadsAnySpelling) {
  for (const std::string& text :
       {std::string("\xEF\xBB\xBF 4\r\n\r\n+1\t2\r002 4\n3\u00A05 \n5 3\x1A"),
        widen(example_input, 2, false, true)}) {
    EXPECT_EQ(canonical_text(parse_text(text)), example_input);
  }
}

TEST(InputParser, RefusesWithTheLine) {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"", "in:1: expected the number of piles, from 2 to 500, found an empty file"},
      {"1\n1 1\n", "in:1: expected the number of piles, from 2 to 500, found \"1\""},
      {"501\n", "in:1: expected the number of piles, from 2 to 500, found \"501\""},
      {"1 1\n2 2\n", "in:1: expected the number of piles, from 2 to 500, found \"1 1\""},
      {"3\n1 1\n2 2\n",
       "in:4: expected 3 piles, as line 1 says, found the end of the file after 2"},
      {"2\n1 1\n2 2\n3 3\n",
       "in:4: expected the end of the file after 2 piles, as line 1 says, found \"3 3\""},
      {"2\n1 1\n\n1 1\n", "in:4: expected a new cell, found (1, 1), which is already on line 2"},
      {"2\n0 1\n2 2\n", "in:2: expected coordinates from 1 to 1000, found \"0 1\""},
      {"2\n1 1\n2 1001\n", "in:3: expected coordinates from 1 to 1000, found \"2 1001\""},
      {"2\n1,1\n2 2\n", "in:2: expected two whole numbers \"x y\", found \"1,1\""},
      {"%PDF-1.4", "in:1: expected plain text, found a document or an archive"},
  };
  for (const auto& each : cases) {
    EXPECT_EQ(error_of([&] { parse_text(each.first); }), each.second);
  }
}

TEST(InputParser, TakesWiderLimits) {
  EXPECT_EQ(parse_text("2\n1 1\n100000 7\n", {2, 100'000}).piles().back(), (Cell{100'000, 7}));
}

TEST(InputParser, StrictModeShowsTheFirstLineThatDiffers) {
  const auto strict = [](const char* text) {
    return error_of([&] { parse_canonical_input(text, "in"); });
  };
  EXPECT_EQ(strict(example_input), "no error");
  EXPECT_EQ(strict("2\r\n1 1\r\n2 2\r\n"),
            "in:1: expected \"2\" in canonical form, found \"2<U+000D>\"");
  EXPECT_EQ(strict("2\n1 1\n2 2"),
            "in:3: expected \"2 2\" in canonical form, found \"2 2\" with no final newline");
  EXPECT_EQ(strict("2\n1 1\n2 2\n\n"),
            "in:4: expected the end of the file in canonical form, found \"\"");
}

TEST(Yard, CannotBeIllegal) {
  EXPECT_THROW(Yard({{1, 1}}), InvalidInput);
  EXPECT_THROW(Yard({{1, 1}, {1, 1}}), InvalidInput);
  EXPECT_THROW(Yard({{1, 1}, {1, 1001}}), InvalidInput);
}

}  // namespace
}  // namespace leaf::testing
