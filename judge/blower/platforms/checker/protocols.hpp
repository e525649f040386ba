// How each contest system calls a checker, and how it wants the result. docs/platforms.md has the
// table.
#pragma once

#include "checker_options.hpp"

namespace leaf {

/// Prints the result, and returns the exit code. Throws JudgeError on a fault of the judges'.
int run_protocol(const CheckerOptions& options);

/// Reports such a fault as the protocol wants it, and returns the exit code.
int report_failure(const CheckerOptions& options, const std::string& message);

}  // namespace leaf
