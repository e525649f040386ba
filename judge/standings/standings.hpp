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
  /// What scores are measured against; nothing if no answer that may set it is valid.
  std::optional<Objective> best;
  /// Whether `best` equals the recorded lower bound.
  bool is_proven = false;
  /// Whether no other entrant can change a score on this test. Where a task has proofs, that takes
  /// one.
  bool is_final = false;
};

struct Standing {
  /// 0 for one who is not ranked.
  int rank = 0;
  Entrant entrant;
  /// The display name, or else the name on their e-mail, or else the ID.
  std::string name;
  /// For each test, in order.
  std::vector<Points> points;
  Points total;
};

struct Standings {
  /// Never null.
  const Task* task = nullptr;
  std::string title;
  int decimals = 0;
  std::vector<TestStanding> tests;
  /// By falling total, then by ID.
  std::vector<Standing> rows;
  /// Those with `ranked: false`, in the same order.
  std::vector<Standing> unranked = {};
  TimeZone zone = {};

  /// Null if there is no such entrant, ranked or not.
  [[nodiscard]] const Standing* find(const std::string& entrant) const;

  /// The total of an entrant who is best on every test.
  [[nodiscard]] Points full_points() const;

  /// Whether every file that may count was judged.
  [[nodiscard]] bool is_complete() const;
};

/// For each test, the best of any ranked entrant.
using Records = std::vector<std::optional<Objective>>;

/// Throws JudgeError if a solution of theirs is below a recorded lower bound.
void update_records(Records& records, const Contest& contest, const Entrant& entrant);

std::vector<TestStanding> test_standings(const Contest& contest, const Records& records);

/// What one file earns, whether or not it is the one that counts. With no objective, it is not
/// valid.
Points points_for(const Contest& contest, const TestStanding& test,
                  std::optional<Objective> objective);

/// The total of a ranked entrant, from their own records alone.
Points total_for(const Contest& contest, const std::vector<TestStanding>& tests,
                 const Records& own);

/// Among the totals of all who are ranked, from the lowest. Equal totals share a rank.
int rank_of(Points total, const std::vector<Points>& rising_totals);

/// Their points and name, but no rank.
Standing score_entrant(const Contest& contest, const std::vector<TestStanding>& tests,
                       Entrant entrant);

bool is_ranked(const Contest& contest, const std::string& entrant);

/// Throws JudgeError if a solution is below a recorded lower bound.
Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants);

}  // namespace leaf
