// The commands that run a contest, whatever its task. Each has a source file of its name.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> score_command();
std::unique_ptr<Command> import_command();
std::unique_ptr<Command> entrants_command();
std::unique_ptr<Command> who_command();
std::unique_ptr<Command> rule_command();
std::unique_ptr<Command> copies_command();
std::unique_ptr<Command> feedback_command();
std::unique_ptr<Command> report_command();
std::unique_ptr<Command> invite_command();
std::unique_ptr<Command> serve_command();

}  // namespace leaf
