// What a contest folder needs, to come out of a git clone as it went in.
#pragma once

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// Writes a .gitattributes that keeps line ends as they are, unless there is one.
void protect_line_ends(const ContestFolder& folder);

bool is_in_git_checkout(const ContestFolder& folder);

}  // namespace leaf
