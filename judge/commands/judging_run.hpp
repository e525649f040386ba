// What the commands that judge a whole contest tell the coach, meanwhile and afterwards.
#pragma once

#include <vector>

#include "judge/command_line/command.hpp"
#include "judge/standings/standings.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf {

/// It shows nothing unless judging takes a while.
JudgingProgress progress_on(Console& console);

/// Throws JudgeError if a folder is given twice.
std::vector<Contest> open_contests(const std::vector<std::string>& folders, Console& console);

Standings judge_contest(const Contest& contest, int threads, Detail detail, Console& console);

/// Names the files that could not be judged, with the cause. Any makes it ExitCode::fault.
ExitCode tell_unjudged(const Standings& standings, Console& console);

}  // namespace leaf
