// One run of somebody's program on one test, scored against the best.
#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

struct ProgramOptions {
  std::vector<std::string> arguments;
  double time_limit = 10;
  /// Where inputs and outputs are kept, if anywhere.
  Path folder;
  const std::atomic<bool>* interrupt = nullptr;
};

struct ProgramRun {
  /// The test's ID, or the seed.
  std::uint64_t id = 0;
  std::optional<Objective> best = {};
  bool is_proven = false;
  /// A verdict of the judge's, or "crashed", or "time_limit".
  std::string verdict = {};
  std::string message = {};
  /// If it is valid.
  std::optional<Objective> objective = {};
  /// Nothing if there is no best to score against, or no verdict.
  std::optional<Points> percent = {};
  double seconds = 0;
};

/// `run` comes with its best. Its files are kept under these names.
void run_program(const ProgramOptions& options, const Contest& contest, const Test& test,
                 const Path& input_name, const Path& output_name, ProgramRun& run);

}  // namespace leaf
