// The commands whose work depends on the contest's task. Each has a source file of its name.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> check_command();
std::unique_ptr<Command> export_command();

}  // namespace leaf
