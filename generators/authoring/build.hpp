// Generates, solves and records whatever is stale in a contest. Each test is saved as soon as it is
// solved, so a build that was killed goes on from there.
#pragma once

#include <atomic>
#include <functional>
#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct BuiltTest {
  int id = 0;
  std::size_t piles = 0;
  Length moves = 0;
  Length lower_bound = 0;
  bool was_solved = false;
  double seconds = 0;
};

struct BuildOptions {
  bool force = false;
  /// For each test.
  double time_limit = 60;
  int threads = 1;
  /// When raised, searches stop and save what they have, and no more are started.
  const std::atomic<bool>* interrupt = nullptr;
  /// Called from any thread, one call at a time: a test's state, and how many are done of how many.
  std::function<void(const BuiltTest& test, std::size_t done, std::size_t count)> on_progress;
  /// Called if another build of the contest must finish first.
  std::function<void()> on_wait;
};

/// The tests that have a reference now, by rising ID.
std::vector<BuiltTest> build_contest(const ContestFolder& folder, const BuildOptions& options,
                                     Warnings& warnings);

}  // namespace leaf
