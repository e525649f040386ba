// `leaf check CONTEST FILE`, for any task.
#pragma once

#include <optional>
#include <string>

#include "judge/base/language.hpp"
#include "judge/command_line/command.hpp"

namespace leaf {

struct CheckRequest {
  std::string contest;
  std::string file;
  /// A test's name or ID; empty to go by the file's name.
  std::string test;
  bool as_json = false;
  std::optional<Language> language;
};

/// It scores against the reference, and looks at no submission.
ExitCode check_in_contest(const CheckRequest& request, Console& console);

}  // namespace leaf
