// From judged files to points and ranks.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../contest/contest.hpp"
#include "../rules/released.hpp"
#include "../submissions/entrant.hpp"

namespace leaf {
LEAF_RELEASED {
  struct TestStanding {
    int id = 0;
    Points points;
    /// The task's p; nothing if no solution that may set it is valid.
    std::optional<Length> best;
    /// Whether `best` equals the recorded lower bound.
    bool is_proven = false;
    /// Whether, besides, no entrant can take it back, so that no score on this test can change.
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
    std::string title;
    int decimals = 0;
    std::vector<TestStanding> tests;
    /// By falling total, then by ID.
    std::vector<Standing> rows;
    /// Those with `ranked: false`, in the same order.
    std::vector<Standing> unranked = {};

    /// Null if there is no such entrant, ranked or not.
    [[nodiscard]] const Standing* find(const std::string& entrant) const;

    /// The total of an entrant who is best on every test.
    [[nodiscard]] Points full_points() const;
  };

  /// For each test, the fewest moves that any ranked entrant needed.
  using Records = std::vector<std::optional<Length>>;

  /// Throws JudgeError if a solution of theirs is below a recorded lower bound.
  void update_records(Records & records, const Contest& contest, const Entrant& entrant);

  std::vector<TestStanding> test_standings(const Contest& contest, const Records& records);

  /// Their points and name, but no rank.
  Standing score_entrant(const Contest& contest, const std::vector<TestStanding>& tests,
                         Entrant entrant);

  bool is_ranked(const Contest& contest, const std::string& entrant);

  /// Throws JudgeError if a solution is below a recorded lower bound.
  Standings rank_entrants(const Contest& contest, std::vector<Entrant> entrants);

}  // namespace released
}  // namespace leaf
