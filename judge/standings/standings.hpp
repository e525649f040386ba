// From judged files to points and ranks.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

struct TestStanding {
  int id = 0;
  Points points;
  /// The task's p; nothing if no solution that may set it is valid.
  std::optional<Length> best;
  /// Whether `best` equals the recorded lower bound, so that no score on this test can change.
  bool is_proven = false;
};

struct Standing {
  int rank = 0;
  Entrant entrant;
  /// The display name, or else the name on their e-mail, or else the ID.
  std::string name;
  /// For each test, in order.
  std::vector<Points> points;
  Points total;
};

struct Standings {
  std::string title;
  int decimals = 0;
  std::vector<TestStanding> tests;
  /// By falling total, then by ID.
  std::vector<Standing> rows;

  /// Null if there is no such entrant.
  [[nodiscard]] const Standing* find(const std::string& entrant) const;

  /// The total of an entrant who is best on every test.
  [[nodiscard]] Points full_points() const;
};

/// Throws JudgeError if a solution is below a recorded lower bound.
Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants);

}  // namespace leaf
