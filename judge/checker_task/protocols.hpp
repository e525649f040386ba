// How each kind of checker is called, and what its exit code and output mean.
#pragma once

#include <string>
#include <vector>

#include "judge/checker_task/outcome.hpp"
#include "judge/checker_task/sandbox.hpp"
#include "judge/checker_task/task_settings.hpp"

namespace leaf {

/// Paths, as the checker sees them.
struct CheckerFiles {
  std::string input;
  std::string answer;
  std::string reference;
  std::string feedback;
};

std::vector<std::string> arguments_for(Protocol protocol, const CheckerFiles& files);

/// What a Kattis validator left in its feedback folder.
struct KattisFeedback {
  std::string score;
  std::string team_message;
  std::string judge_message;
};

Outcome outcome_of(const TaskSettings& settings, const ProgramEnd& end,
                   const KattisFeedback& feedback, std::string_view answer);

}  // namespace leaf
