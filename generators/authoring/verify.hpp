// Checks the judges' side of a contest, and measures how well its tests tell methods apart.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct VerifiedTest {
  int id = 0;
  /// Empty for a test with no recipe.
  std::string family;
  std::size_t piles = 0;
  Points points;
  /// The shortest of the reference and the yardsticks.
  Length best = 0;
  bool is_proven = false;
  /// In the order of yardstick_names().
  std::vector<Length> yardstick_moves;
};

struct Verification {
  int decimals = 0;
  /// Those whose input could be read.
  std::vector<VerifiedTest> tests;
  /// Each names a file. The contest is sound if there is none.
  std::vector<std::string> faults;
};

struct VerifyOptions {
  /// Whether to solve every test again, and hold its bound to the result.
  bool prove = false;
  double time_limit = 60;
  int threads = 1;
};

Verification verify_contest(const ContestFolder& folder, const VerifyOptions& options,
                            Warnings& warnings);

}  // namespace leaf
