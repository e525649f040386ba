// One run of somebody's program on one yard, scored against the best.
#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <vector>

#include "judge/base/points.hpp"
#include "judge/blower/rules/yard.hpp"
#include "judge/system/files.hpp"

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
  Length best = 0;
  bool is_proven = false;
  /// A verdict of the judge's, or "crashed", or "time_limit".
  std::string verdict = {};
  std::string message = {};
  /// If it is valid.
  std::optional<Length> moves = {};
  Points percent = {};
  double seconds = 0;
};

/// `run` comes with its ID and its best.
void run_program(const ProgramOptions& options, const Yard& yard, ProgramRun& run);

}  // namespace leaf
