// The `task` key of contest.yaml. docs/other-tasks.md describes each of its keys.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "judge/base/language.hpp"
#include "judge/checker_task/pattern.hpp"
#include "judge/checker_task/score_rule.hpp"

namespace leaf {

enum class Protocol { plain, testlib, cms, kattis };

/// In the order of the enums.
inline std::vector<std::string> protocol_names() { return {"plain", "testlib", "cms", "kattis"}; }
inline std::vector<std::string> goal_names() { return {"max", "min"}; }

struct TaskSettings {
  /// "contest.yaml:4", for messages about the checker.
  std::string place;
  std::vector<std::string> checker;
  Protocol protocol = Protocol::plain;
  Goal goal = Goal::max;
  /// Paths within task/, by Language. Both are empty, or neither.
  std::array<std::string, 2> statements;
  ScoreRule score;
  std::optional<Pattern> value;
  std::optional<Pattern> reject;
  std::string unit;
  double time_limit = 10;
  std::uint64_t memory_limit = std::uint64_t{2} << 30;
  bool rejects_on_failure = false;
  bool tidies = true;
  bool is_empty_valid = false;

  /// Whether the objective is a share of the test's points.
  [[nodiscard]] bool gives_fraction() const { return protocol == Protocol::cms && !value; }
  [[nodiscard]] const std::string& statement_in(Language language) const {
    return statements.at(static_cast<std::size_t>(language));
  }
};

/// It looks at no other file.
TaskSettings read_task_settings(const YamlValue& task);

}  // namespace leaf
