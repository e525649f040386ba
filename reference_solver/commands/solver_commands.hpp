#pragma once

#include "judge/blower/rules/cell.hpp"
#include "judge/command_line/command.hpp"

namespace leaf {

void add_solver_commands(Commands& commands);

constexpr double default_time_limit = 60;

/// --time-limit, for every command that solves.
void declare_time_limit(Options& options, double& target, const std::string& help);

/// "8 moves, proven optimal", or the moves with their bound and gap.
std::string describe_result(Length moves, Length lower_bound);

}  // namespace leaf
