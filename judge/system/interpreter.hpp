#pragma once

#include <string>

namespace leaf {

/// Throws JudgeError if `program` is a script whose "#!" line cannot work. The system would only
/// say "No such file or directory", as if the script itself were missing.
void check_interpreter(const std::string& program);

}  // namespace leaf
