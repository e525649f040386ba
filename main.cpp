#include "generators/authoring/editorial.hpp"
#include "generators/commands/generator_commands.hpp"
#include "judge/blower/commands/blower_commands.hpp"
#include "judge/command_line/self_description.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/tasks/commands/task_commands.hpp"
#include "reference_solver/commands/solver_commands.hpp"

int main(int argc, char** argv) {
  leaf::Commands commands;
  // In the order of the help.
  for (const auto make :
       {leaf::check_command, leaf::advise_command, leaf::validate_command, leaf::score_command,
        leaf::import_command, leaf::entrants_command, leaf::who_command, leaf::rule_command,
        leaf::copies_command, leaf::feedback_command,
        +[] { return leaf::report_command(leaf::write_editorial); }, leaf::draw_command,
        leaf::export_command, leaf::invite_command, leaf::serve_command}) {
    commands.push_back(make());
  }
  leaf::add_solver_commands(commands);
  leaf::add_generator_commands(commands);
  leaf::add_self_description(commands);
  return leaf::run_command_line(commands, argc, argv);
}
