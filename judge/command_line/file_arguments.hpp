// Files named on the command line, where "-" is standard input.
#pragma once

#include <string>

#include "judge/base/byte_source.hpp"
#include "judge/blower/rules/yard.hpp"

namespace leaf {

FileSource open_argument(const std::string& path);

Yard read_yard_argument(const std::string& path, const Limits& limits);

/// Throws JudgeError if writing `output` would destroy `input`.
void refuse_to_overwrite(const std::string& input, const std::string& output);

}  // namespace leaf
