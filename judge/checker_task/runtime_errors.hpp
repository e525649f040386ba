// Interpreters exit with 1 on any error, which two protocols take for "not valid". Their words
// tell an answer that could not be read from a checker that could not run.
#pragma once

#include <optional>
#include <string_view>

#include "judge/checker_task/outcome.hpp"

namespace leaf {

/// Failed or broken, with the beginning of a message, if `output` shows an error that is not the
/// answer's fault. Words that the checker may be quoting from `answer` show nothing.
std::optional<Outcome> runtime_error_in(std::string_view output, std::string_view answer);

/// Only the exception, if `errors` hold a stack trace of Python's, Java's or Node's.
std::string_view without_stack_trace(std::string_view errors);

}  // namespace leaf
