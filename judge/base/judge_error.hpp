// Faults on the judges' side. An entrant's fault is never an exception: it is a result.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace leaf {

/// "path:line: text", or "path: text" when `line` is 0.
inline std::string located(const std::string& path, std::uint64_t line, const std::string& text) {
  return path + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + text;
}

class JudgeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An input that was read to its fault, as opposed to one that could not be read.
class InvalidInput : public JudgeError {
 public:
  using JudgeError::JudgeError;
};

}  // namespace leaf
