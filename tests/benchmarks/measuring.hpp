// What the judge's speed is measured against.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "tests/support/process.hpp"

namespace leaf::testing {

inline Outcome must_succeed(Outcome outcome) {
  if (outcome.exit_code != 0) {
    throw std::runtime_error("a measured command failed: " + outcome.err + outcome.out);
  }
  return outcome;
}

/// The seconds that `LC_ALL=C wc -w` takes over `files`.
inline double word_count_seconds(const Scratch& scratch, const std::vector<std::string>& files) {
  std::vector<std::string> command = {"env", "LC_ALL=C", "wc", "-w"};
  command.insert(command.end(), files.begin(), files.end());
  return must_succeed(Process(command, scratch.root()).wait()).seconds;
}

/// The peak resident memory of leaf. GNU time starts it, since a child's peak includes that of the
/// process that it was forked from.
inline double peak_megabytes(const Scratch& scratch, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"time", "-f", "%M", "-o", "peak", leaf_program()});
  must_succeed(Process(arguments, scratch.root()).wait());
  return std::stod(scratch.read("peak")) * 1024 / 1e6;
}

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

}  // namespace leaf::testing
