// The man page and shell completion, made from the commands themselves so that they cannot drift.
#pragma once

#include "judge/command_line/command.hpp"

namespace leaf {

/// Adds `leaf manual` and `leaf completion`, which describe all of `commands`.
void add_self_description(Commands& commands);

}  // namespace leaf
