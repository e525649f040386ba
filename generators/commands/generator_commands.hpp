// The commands that author tests. Each has a source file of its name.
#pragma once

#include "judge/commands/command.hpp"

namespace leaf {

std::unique_ptr<Command> generate_command();

inline void add_generator_commands(Commands& commands) { commands.push_back(generate_command()); }

}  // namespace leaf
