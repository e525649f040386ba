// Files named on the command line, where "-" is standard input.
#pragma once

#include <string>

#include "judge/contest/contest_folder.hpp"
#include "judge/rules/byte_source.hpp"
#include "judge/rules/yard.hpp"

namespace leaf {

FileSource open_argument(const std::string& path);

Yard read_yard_argument(const std::string& path, const Limits& limits);

/// Throws JudgeError if writing `output` would destroy `input`.
void refuse_to_overwrite(const std::string& input, const std::string& output);

/// Throws JudgeError if `output` is among a contest's inputs, references or submissions.
void refuse_to_write_into(const ContestFolder& contest, const Path& output);

}  // namespace leaf
