// contest.yaml. docs/contest-folder.md describes each key.
#pragma once

#include <any>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "judge/base/language.hpp"
#include "judge/base/points.hpp"
#include "judge/base/size_text.hpp"
#include "judge/contest/rulings.hpp"
#include "judge/identity/roster.hpp"
#include "judge/system/time_zone.hpp"
#include "judge/task/task.hpp"

namespace leaf {

/// The version of the contest folder's format.
constexpr int contest_format = 1;

/// Whose solutions set p.
enum class CompareTo { best, entrants, reference };

/// What counts of several attempts: each test's best file, its last, or the last attempt alone.
enum class Keep { best, last, last_attempt };

enum class Hints { always, never, after_close };

struct TestSettings {
  /// Where the test is listed in contest.yaml.
  std::uint64_t line = 0;
  std::optional<Points> points;
  /// Where its generator is; 0 if it has none.
  std::uint64_t recipe_line = 0;
  bool is_given_by_name = false;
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
  std::uint64_t max_file_size = default_max_file_size;
  /// For each archive, with those within it.
  std::uint64_t max_unpacked_size = std::uint64_t{1} << 30;
  std::map<int, TestSettings> tests;
  /// By entrant ID.
  std::map<std::string, std::string> display_names;
  std::vector<RosterLine> entrants = {};
  /// An announcement on the submission site.
  std::string notice = {};
  /// What Task::read_settings() gave.
  std::any of_task = {};
  TimeZone zone = {};
  /// Whether the site and the handout keep each test's best from entrants.
  bool hides_best = false;
  /// See gives_hints().
  std::optional<Hints> hints = {};
  /// Those that stand. The members above are as they leave them.
  Rulings rulings = {};
  /// All that were ever made.
  Rulings history = {};
  /// What contest.yaml itself says for each of ruling_keys(), spelt as a ruling's value is.
  std::map<std::string, std::string> written = {};

  /// As contestants read it.
  [[nodiscard]] std::string local(Time time) const { return zone.readable(time, language); }

  [[nodiscard]] Points points_of(int test) const {
    const auto listed = tests.find(test);
    return listed == tests.end() ? points : listed->second.points.value_or(points);
  }
};

/// `name` is how messages call the file.
Settings parse_settings(std::string_view bytes, const std::string& name, const Task& task);

}  // namespace leaf
