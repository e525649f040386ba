// What entrants are given: the setter's statement and the inputs, and never the checker.
#pragma once

#include <optional>
#include <string>

#include "judge/checker_task/task_settings.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

class TaskStatement {
 public:
  TaskStatement(Path task_files, const TaskSettings& settings)
      : folder_(std::move(task_files)), settings_(settings) {}

  /// Throws JudgeError if one is named and not there.
  void check(Warnings& warnings) const;

  /// Empty if there is no statement. For a PDF, it is a link to "statement.pdf".
  [[nodiscard]] std::string html(Language language) const;
  [[nodiscard]] std::optional<std::string> pdf(Language language) const;

  /// Whole pages and PDFs, by their names in the handout.
  [[nodiscard]] Files files(const Settings& settings) const;

 private:
  [[nodiscard]] bool is_pdf(Language language) const;

  Path folder_;
  const TaskSettings& settings_;
};

Files task_handout(const Contest& contest, const TaskStatement& statement);

}  // namespace leaf
