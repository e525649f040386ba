// The judge's commands that are Leaf Blower's alone. Each has a source file of its name.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> validate_command();
std::unique_ptr<Command> advise_command();
std::unique_ptr<Command> draw_command();

}  // namespace leaf
