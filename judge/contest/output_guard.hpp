#pragma once

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// Throws JudgeError if `output` is among a contest's inputs, references or submissions, held or
/// not.
void refuse_to_write_into(const ContestFolder& contest, const Path& output);

}  // namespace leaf
