// A task that the setter's own checker judges.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "judge/checker_task/trials.hpp"

namespace leaf {

/// `task` is that key of the contest.yaml in `root`. The task is as the folder is now, and its
/// checker is not looked for until the tests are read.
std::shared_ptr<const Task> checker_task(const Path& root, const YamlValue& task);

bool has_checker(const ContestFolder& folder);

struct CheckerVerification {
  /// Its tests have only their IDs and points.
  Contest contest;
  /// For each test.
  std::vector<CheckerTrial> trials;
  std::vector<std::string> faults;
};

/// Runs the trials afresh. A checker that fails on an empty file is a fault too.
CheckerVerification verify_checker(const ContestFolder& folder, Warnings& warnings);

}  // namespace leaf
