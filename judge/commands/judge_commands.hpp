// The commands that judge. Each has a source file of its name.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> check_command();
std::unique_ptr<Command> validate_command();
std::unique_ptr<Command> score_command();
std::unique_ptr<Command> import_command();
std::unique_ptr<Command> entrants_command();
std::unique_ptr<Command> who_command();
std::unique_ptr<Command> copies_command();
std::unique_ptr<Command> feedback_command();
std::unique_ptr<Command> report_command();
std::unique_ptr<Command> draw_command();
std::unique_ptr<Command> export_command();
std::unique_ptr<Command> invite_command();
std::unique_ptr<Command> serve_command();

inline void add_judge_commands(Commands& commands) {
  commands.push_back(check_command());
  commands.push_back(validate_command());
  commands.push_back(score_command());
  commands.push_back(import_command());
  commands.push_back(entrants_command());
  commands.push_back(who_command());
  commands.push_back(copies_command());
  commands.push_back(feedback_command());
  commands.push_back(report_command());
  commands.push_back(draw_command());
  commands.push_back(export_command());
  commands.push_back(invite_command());
  commands.push_back(serve_command());
}

}  // namespace leaf
