#include "judge/contest/settings.hpp"

#include <gtest/gtest.h>

#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "tests/support/examples.hpp"

namespace leaf::testing {
namespace {

constexpr const char* full_settings =
    "format: 1\ntitle: Final\ncompare_to: reference\ndecimals: 1\npoints: 5\n"
    "limits:\n  max_piles: 600\n  yard_size: 2000\n  max_file_size: 1 MiB\n"
    "tests:\n  - id: 2\n    points: 12.5\nentrants:\n  e1: First entrant\n";

TEST(Settings, TwoKeysAreEnough) {
  const Settings settings = parse_settings("format: 1\ntitle: T\n", "c", leaf_blower());
  EXPECT_EQ(settings.points, Points::whole(10));
  EXPECT_EQ(settings.decimals, 3);
  EXPECT_EQ(settings.compare_to, CompareTo::best);
  EXPECT_EQ(limits_of(settings).max_file_size, 256U << 20U);
}

TEST(Settings, ReadsEveryKeyInAnySpelling) {
  const std::string clean = full_settings;
  for (const std::string& text :
       {clean, "\xEF\xBB\xBF" + clean + "\x1A", "---\n" + clean, replace_all(clean, "\n", "\r"),
        replace_all(clean, "\n", " \t\r\n"), widen(clean, 2, false, true),
        widen(clean, 4, true, false), replace_all(clean, "\n  ", "\n\t"),
        replace_all(clean, "  ", "\t"), replace_all(clean, ": ", "\u00A0:\u00A0"),
        replace_all(clean, "  ", "\xA0\xA0")}) {
    SCOPED_TRACE(::testing::PrintToString(text));
    const Settings settings = parse_settings(text, "c", leaf_blower());
    EXPECT_EQ(settings.title, "Final");
    EXPECT_EQ(settings.compare_to, CompareTo::reference);
    EXPECT_EQ(settings.points, Points::whole(5));
    EXPECT_EQ(limits_of(settings).max_piles, 600);
    EXPECT_EQ(limits_of(settings).yard_size, 2000);
    EXPECT_EQ(limits_of(settings).max_file_size, 1U << 20U);
    EXPECT_EQ(settings.tests.at(2).points.value().to_string(1), "12.5");
    EXPECT_EQ(settings.display_names.at("e1"), "First entrant");
  }
}

TEST(Settings, KeepsTheSpacesOfAFrenchTitle) {
  EXPECT_EQ(parse_settings("format: 1\ntitle: Prêts\u00A0?\n", "c", leaf_blower()).title,
            "Prêts\u00A0?");
}

TEST(Settings, RefusesWithTheLine) {
  const std::string head = "format: 1\ntitle: T\n";
  const std::vector<std::pair<std::string, const char*>> cases = {
      {"", "c:1: expected the key \"format\", found none"},
      {"format: 1\n", "c:1: expected the key \"title\", found none"},
      {"format: 2\nnew_key: 1\n",
       "c:1: expected 1, the only format that this leaf reads, for \"format\", found \"2\""},
      {head + "decimal: 2\n",
       "c:3: expected a known key, found \"decimal\"; the nearest is \"decimals\""},
      {head + "limits:\n  yardsize: 9\n",
       "c:4: expected a known key, found \"yardsize\"; the nearest is \"yard_size\""},
      {head + "title: U\n",
       "c:3: expected each key once, found \"title\", which is already on line 2"},
      {head + "decimals: 7\n",
       "c:3: expected a whole number from 0 to 6 for \"decimals\", found \"7\""},
      {head + "decimals:\n",
       "c:3: expected a whole number from 0 to 6 for \"decimals\", found nothing"},
      {head + "compare_to: me\n",
       "c:3: expected best, entrants or reference for \"compare_to\", found \"me\""},
      {head + "points: 0.0005\n",
       "c:3: expected a number from 0 to 1000000 with at most 3 decimals for \"points\", found "
       "\"0.0005\""},
      {head + "tests:\n- id: 1\n- id: 1\n",
       "c:5: expected each test once, found test 1, which is already on line 4"},
      {head + "tests: 3\n", "c:3: expected a list for \"tests\", found \"3\""},
      {head + "---\ndecimals: 1\n", "c:3: expected one YAML document, found \"---\""},
      {"format: 1\ntitle: \xE9t\xE9\n",
       "c:2: expected UTF-8, found the byte \\xE9; save the file as UTF-8"},
      {"format: 1\ntitle: a: b\n",
       "c:2: expected YAML, found an error: illegal map value; check the indentation, and quote "
       "any text with a colon"},
  };
  for (const auto& each : cases) {
    EXPECT_EQ(error_of([&] { parse_settings(each.first, "c", leaf_blower()); }), each.second);
  }
}

}  // namespace
}  // namespace leaf::testing
