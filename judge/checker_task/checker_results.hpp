// Judges a file with the setter's checker, and words what came of it.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "judge/checker_task/checker.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

/// A Test's input.
struct CheckedTest {
  std::shared_ptr<const TestChecker> checker;
  /// What an empty file achieves, if it is valid and that is not intended.
  std::optional<Objective> empty;
  /// Of all that results on it depend on.
  std::string hash;
};

const CheckedTest& checked_test(const Test& test);

Result judge_with_checker(const Contest& contest, const TaskSettings& settings, const Test& test,
                          ByteSource& content, Detail detail);

Result missing_answer();

/// Answers are alike if the checker gets the same bytes.
Likeness likeness_of(const Result& result);

}  // namespace leaf
