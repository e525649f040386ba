// Before any entrant's file, the checker is tried on each reference and on an empty file. That
// shows a wrong protocol, and a checker that accepts anything.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "judge/checker_task/checker.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct CheckerTrial {
  std::shared_ptr<const TestChecker> checker;
  std::optional<Outcome> reference;
  Outcome empty;
  /// Whole messages. With any, the test cannot be judged.
  std::vector<std::string> faults;
};

/// One for each of the contest's tests. Throws JudgeError if the checker cannot be found.
std::vector<CheckerTrial> try_checker(const Contest& contest, const TaskSettings& settings,
                                      Caching caching, Warnings& warnings);

/// The fault of a checker for which an empty file is valid. `comparison` is such as "beats an
/// answer's 4.5".
std::string empty_file_fault(const Task& task, const TaskSettings& settings, int test,
                             Objective empty, const std::string& comparison);

}  // namespace leaf
