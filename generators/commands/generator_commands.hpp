// The commands that author tests. Each has a source file of its name.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> new_command();
std::unique_ptr<Command> build_command();
std::unique_ptr<Command> verify_command();

inline void add_generator_commands(Commands& commands) {
  commands.push_back(generate_command());
  commands.push_back(new_command());
  commands.push_back(build_command());
  commands.push_back(verify_command());
}

inline void declare_seed(Options& options, std::uint64_t& target) {
  options.number("--seed", "S", target, std::uint64_t{0}, ~std::uint64_t{0},
                 "The seed (default 1)");
}

}  // namespace leaf
