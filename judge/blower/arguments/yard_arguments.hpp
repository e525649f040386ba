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
Yard read_yard_argument(const std::string& path, const Limits& limits);

}  // namespace leaf
