#include "generators/commands/generator_commands.hpp"
#include "judge/command_line/self_description.hpp"
#include "judge/commands/judge_commands.hpp"
#include "reference_solver/commands/solver_commands.hpp"

int main(int argc, char** argv) {
  leaf::Commands commands;
  leaf::add_judge_commands(commands);
  leaf::add_solver_commands(commands);
  leaf::add_generator_commands(commands);
  leaf::add_self_description(commands);
  return leaf::run_command_line(commands, argc, argv);
}
