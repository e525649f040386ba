// The commands that run a contest, whatever its task. Each has a source file of its name.
#pragma once

#include <functional>
#include <map>

#include "judge/base/language.hpp"
#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> score_command();
std::unique_ptr<Command> import_command();
std::unique_ptr<Command> entrants_command();
std::unique_ptr<Command> who_command();
std::unique_ptr<Command> rule_command();
std::unique_ptr<Command> copies_command();
std::unique_ptr<Command> feedback_command();
std::unique_ptr<Command> invite_command();
std::unique_ptr<Command> serve_command();

struct Contest;
struct Standings;

/// editorial.html and the files that it refers to, by name; none if the task has no editorial. It
/// needs a solver, which the judge does not know.
using EditorialWriter = std::function<std::map<std::string, std::string>(
    const Contest&, const Standings&, Language, int threads)>;

std::unique_ptr<Command> report_command(EditorialWriter write_editorial);

}  // namespace leaf
