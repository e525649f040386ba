#include "judge/task/file_names.hpp"

#include <gtest/gtest.h>

#include "judge/system/time.hpp"

namespace leaf::testing {
namespace {

TEST(FileNames, SayTheirTestAndNoOther) {
  const std::vector<int> ids = {1, 2, 3, 10};
  const std::vector<std::pair<const char*, std::optional<int>>> cases = {
      {"leaf.1.out", 1},
      {"leaf.10.out", 10},
      {"leaf.1 (10).out", 1},
      {"leaf10.out", 10},
      {"a\\b/10/leaf.1.out", 1},
      {"output_000.txt", 1},
      {"output_003.txt.txt", 10},
      {"output_004.txt", -1},
      {"output_3.txt", 3},
      {"leaf.1 2.out", 1},
      {"leaf.out.3", 3},
      {"leaf.2.out.1", 2},
      {"Copie de leaf.3.out", 3},
      {"3.txt", 3},
      {"test2_v3.ans", 2},
      {"zoe-2026-3.txt", 3},
      {"leaf.4.out", 4},
      {"Test 2_bmarsh_attempt_2026-03-01-10-02-01_3.out", 3},
      {"Leaf 2_bmarsh_attempt_2026-03-01-10-02-01_leaf.3.out", 3},
      {"Test 2_bmarsh_attempt_2026-03-01-10-02-01_answer.txt", {}},
      {"leaf.1_my_best_2026-03-01-10-02-01_2.out", 1},
      {"test2@example.org_1_3.out", 3},
      {"ann@example.org_3_leaf.out", {}},
      {"ann@example.org_3.out", 3},
      {"4101-7001 - Ann Lee - Mar 2, 2026 1015 AM - solution.txt", {}},
      {"4101-7001 - Ann Lee - Mar 2, 2026 1015 AM - 3.txt", 3},
      {"Test 2 - Ann Lee - 3.out", 3},
      {"test 2 version_3.out", 2},
      {"test2_greedy_3.out", 2},
      {"1-2.txt", {}},
      {"leaf1_leaf2.txt", {}},
      {"final2.txt", {}},
      {"final_2.out", 2},
      {"leaf2026_1.out", 1},
      {"leaf.1.8moves.out", 1},
      {"leaf.1.0.out", {}},
      {"a.out", {}},
      {"leaf.out", {}},
      {"leaf.-1.out", {}},
      {"leaf.99999999999.out", -1},
  };
  for (const auto& [name, test] : cases) {
    const std::optional<TestName> named = test_named_by(name, ids);
    EXPECT_EQ(named ? std::optional(named->test) : std::nullopt, test) << name;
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
