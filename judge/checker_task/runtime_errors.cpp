#include "judge/checker_task/runtime_errors.hpp"

#include <algorithm>
#include <initializer_list>

#include "judge/system/text.hpp"

namespace leaf {

std::optional<Outcome> runtime_error_in(std::string_view output, std::string_view answer) {
  const auto says = [&](std::initializer_list<std::string_view> phrases) {
    return std::ranges::any_of(phrases, [&](std::string_view phrase) {
      return contains(output, phrase) && !contains(answer, phrase);
    });
  };
  // What a checker evaluates from an answer is in a file such as "<string>".
  const bool is_miswritten = says({"SyntaxError: ", "IndentationError: ", "TabError: "}) &&
                             contains(output, "  File \"") &&
                             !contains(output, "  File \"<unknown>") &&
                             !contains(output, "  File \"<string>");
  if (is_miswritten ||
      says({"ImportError: ", "NameError: ", "No module named", ": can't open file '",
            "Could not find or load main class", "NoClassDefFoundError",
            "UnsupportedClassVersionError", "Unable to access jarfile", "error: compilation failed",
            "Cannot find module '", "Can't open perl script", "(LoadError)", ": command not found",
            "error while loading shared libraries"})) {
    return Outcome{Outcome::Kind::broken, {}, "cannot run"};
  }
  if (says({"MemoryError", "insufficient memory for the Java", "Cannot allocate memory"})) {
    return Outcome{Outcome::Kind::failed, {}, R"(ran out of memory; "memory_limit" gives it more)"};
  }
  if (says({"RecursionError", "StackOverflowError", "Maximum call stack size exceeded"})) {
    return Outcome{Outcome::Kind::failed, {}, "ran out of stack"};
  }
  if (says({"OSError: ", "FileNotFoundError: ", "PermissionError: ", "FileNotFoundException",
            "Read-only file system", "No space left on device", "File size limit exceeded"})) {
    return Outcome{Outcome::Kind::failed, {}, "could not use a file"};
  }
  return std::nullopt;
}

std::string_view without_stack_trace(std::string_view errors) {
  // Python names the exception after its indented frames.
  if (std::size_t at = errors.rfind("  File \"");
      at == 0 || (at != std::string_view::npos && errors[at - 1] == '\n')) {
    while (errors.substr(at).starts_with(' ')) {
      at = std::min(errors.find('\n', at), errors.size() - 1) + 1;
    }
    return errors.substr(at);
  }
  // The others name it before theirs. Node first shows the line of code, and a blank one.
  const std::string_view head =
      errors.substr(0, std::min(errors.find("\n\tat "), errors.find("\n    at ")));
  if (const std::size_t start = head.find("Exception in thread ");
      start != std::string_view::npos) {
    return head.substr(start);
  }
  const std::size_t gap = head.find("\n\n");
  return contains(errors, "\nNode.js v") && gap != std::string_view::npos ? head.substr(gap + 2)
                                                                          : errors;
}

}  // namespace leaf
