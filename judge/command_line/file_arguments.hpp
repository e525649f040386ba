// Files named on the command line, where "-" is standard input.
#pragma once

#include <string>

#include "judge/base/byte_source.hpp"

namespace leaf {

FileSource open_argument(const std::string& path);

/// Throws JudgeError if writing `output` would destroy `input`.
void refuse_to_overwrite(const std::string& input, const std::string& output);

}  // namespace leaf
