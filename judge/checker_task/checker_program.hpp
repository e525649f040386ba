// The setter's checker as it is on disk now: how it is started, and all that it is made of.
#pragma once

#include <string>
#include <vector>

#include "judge/checker_task/sandbox.hpp"
#include "judge/checker_task/task_settings.hpp"
#include "judge/contest/contest_folder.hpp"

namespace leaf {

struct CheckerProgram {
  std::vector<std::string> command;
  /// task/, and then the files elsewhere that the command names.
  std::vector<Mount> mounts;
  /// Each file that it is made of, with its change_stamp() from before it was hashed.
  std::vector<std::pair<Path, std::string>> stamps;
  /// Of the command and those files.
  std::string hash;
};

/// Throws JudgeError if it could not run.
CheckerProgram find_checker(const ContestFolder& folder, const TaskSettings& settings);

}  // namespace leaf
