// The one place that joins the commands of any contest to the tasks that leaf has.
#pragma once

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// The contest folder at `root`, with its task.
ContestFolder contest_at(const Path& root);

}  // namespace leaf
