// contest.yaml. docs/contest-folder.md describes each key.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "../rules/language.hpp"
#include "../rules/limits.hpp"
#include "../rules/points.hpp"
#include "../rules/released.hpp"
#include "judge/system/time.hpp"
#include "recipe.hpp"
#include "roster.hpp"

namespace leaf {
LEAF_RELEASED {
  /// The version of the contest folder's format.
  constexpr int contest_format = 1;

  constexpr int largest_test_id = 9999;

  /// Whose solutions set p.
  enum class CompareTo { best, entrants, reference };

  /// Which of several attempts at a test counts.
  enum class Keep { best, last, last_attempt };

  struct TestSettings {
    /// Where the test is listed in contest.yaml.
    std::uint64_t line = 0;
    std::optional<Points> points;
    std::optional<Recipe> recipe;
    std::uint64_t recipe_line = 0;
  };

  struct Settings {
    std::string title;
    CompareTo compare_to = CompareTo::best;
    Keep keep = Keep::best;
    Language language = Language::en;
    /// An attempt at either very second counts.
    std::optional<Time> opens;
    std::optional<Time> closes;
    /// For the submission site alone.
    std::optional<Time> freezes;
    bool hides_leaderboard = false;
    int decimals = 3;
    /// For each test that does not give its own.
    Points points = Points::whole(10);
    Limits limits;
    /// For each archive, with those within it.
    std::uint64_t max_unpacked_size = std::uint64_t{1} << 30;
    std::map<int, TestSettings> tests;
    /// By entrant ID.
    std::map<std::string, std::string> display_names;
    std::vector<RosterLine> entrants = {};
    /// An announcement on the submission site.
    std::string notice = {};

    [[nodiscard]] Points points_of(int test) const {
      const auto listed = tests.find(test);
      return listed == tests.end() ? points : listed->second.points.value_or(points);
    }
  };

  /// `name` is how messages call the file.
  Settings parse_settings(std::string_view bytes, const std::string& name);

}  // namespace released
}  // namespace leaf
