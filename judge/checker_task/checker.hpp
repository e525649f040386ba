// The setter's checker, set up for one test. It runs only on what it has not seen.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "judge/checker_task/checker_program.hpp"
#include "judge/checker_task/outcome.hpp"

namespace leaf {

enum class Caching {
  /// Verdicts are kept. Failures are tried again, as the machine may have caused them.
  verdicts,
  /// Also a time-out, for a run that every command makes.
  time_outs_too,
  /// It runs in any case.
  renew,
};

class TestChecker {
 public:
  /// `reference` is as the checker is to get it, and empty if there is none.
  TestChecker(std::shared_ptr<const CheckerProgram> program, TaskSettings settings,
              const ContestFolder& folder, int test, std::string reference);

  /// `answer` is as the checker is to get it. Any thread may call this.
  [[nodiscard]] Outcome check(std::string_view answer, Caching caching = Caching::verdicts) const;

  /// Of all that an outcome depends on, but for the answer.
  [[nodiscard]] const std::string& hash() const { return hash_; }

 private:
  [[nodiscard]] Outcome run(std::string_view answer) const;
  [[nodiscard]] bool is_unchanged() const;

  std::shared_ptr<const CheckerProgram> program_;
  TaskSettings settings_;
  Path root_;
  Mount input_;
  std::string input_stamp_;
  std::string answer_name_;
  std::string reference_;
  std::string hash_;
};

}  // namespace leaf
