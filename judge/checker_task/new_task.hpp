// Starts a contest folder for a task with its own checker.
#pragma once

#include <string>

#include "judge/base/language.hpp"
#include "judge/system/files.hpp"

namespace leaf {

struct NewTask {
  /// A file, or a command whose words spaces separate. The files that it names are copied.
  std::string checker;
  /// These two are left for the setter to fill in if they are empty.
  std::string protocol;
  std::string goal;
  Language language = Language::en;
};

/// Copies the checker into task/, makes the other folders, and returns the text of contest.yaml.
std::string start_checker_task(const Path& root, const NewTask& task);

}  // namespace leaf
