// What the commands that take a yard have in common.
#pragma once

#include <string>

#include "judge/blower/rules/yard.hpp"
#include "judge/command_line/options.hpp"

namespace leaf {

/// --max-piles and --yard-size.
void declare_yard_limits(Options& options, Limits& target);
void declare_max_file_size(Options& options, Limits& target);

/// "-" is standard input.
/// For a path that cannot be read as a yard. Throws JudgeError if it is a contest of another task,
/// or one of its inputs.
void refuse_other_task(const std::string& path);

Yard read_yard_argument(const std::string& path, const Limits& limits);

}  // namespace leaf
