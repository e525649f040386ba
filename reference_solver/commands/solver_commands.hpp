#pragma once

#include "judge/commands/command.hpp"

namespace leaf {

void add_solver_commands(Commands& commands);

}  // namespace leaf
