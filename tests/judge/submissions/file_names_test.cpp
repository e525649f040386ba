#include "judge/submissions/file_names.hpp"

#include <gtest/gtest.h>

#include "judge/system/time.hpp"

namespace leaf::testing {
namespace {

TEST(FileNames, SayTheirTestAndNoOther) {
  const std::vector<int> ids = {1, 2, 3, 10};
  const std::vector<std::pair<const char*, std::optional<int>>> cases = {
      {"leaf.1.out", 1},          {"leaf.10.out", 10},       {"leaf.1 (10).out", 1},
      {"leaf10.out", 10},         {"a\\b/10/leaf.1.out", 1}, {"output_000.txt", 1},
      {"output_003.txt.txt", 10}, {"output_004.txt", -1},    {"output_3.txt", {}},
      {"leaf.1.0.out", {}},       {"leaf.1.in", {}},         {"a.out", {}},
      {"leaf.out", {}},           {"leaf.-1.out", {}},       {"leaf.99999999999.out", {}},
  };
  for (const auto& [name, test] : cases) {
    EXPECT_EQ(test_named_by(name, ids), test) << name;
  }
}

TEST(Time, NeedsAZoneAndARealDate) {
  for (const char* text : {"2026-03-01T10:15:00Z", "2026-03-01T101500Z", "2026-03-01 11:15 +01:00",
                           "20260301T051500-05"}) {
    EXPECT_EQ(iso_time(parse_time(text).value()), "2026-03-01T10:15:00Z") << text;
  }
  for (const char* text : {"", "2026-03-01", "2026-03-01T10:15:00", "2026-02-30T10:15Z",
                           "2026-03-01T24:00Z", "01/03/2026 10:15Z"}) {
    EXPECT_FALSE(parse_time(text).has_value()) << text;
  }
}

}  // namespace
}  // namespace leaf::testing
