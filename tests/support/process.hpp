// Runs real programs, for end-to-end tests and benchmarks.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <string>
#include <vector>

#include "tests/support/scratch.hpp"

namespace leaf::testing {

struct Outcome {
  /// 128 + the signal, if one ended the program.
  int exit_code = 0;
  std::string out;
  std::string err;
  double seconds = 0;
};

class Process {
 public:
  /// Starts `arguments[0]`, from PATH, in `folder`, with `input` as its standard input.
  explicit Process(std::vector<std::string> arguments, const Path& folder = ".",
                   const std::string& input = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void signal(int number) const;
  [[nodiscard]] pid_t id() const { return id_; }
  /// What it has written to standard output so far.
  [[nodiscard]] std::string output() const { return streams_.read("out"); }
  Outcome wait();

 private:
  Scratch streams_;
  pid_t id_ = 0;
  std::chrono::steady_clock::time_point start_;
};

/// The leaf that was built with these tests.
std::string leaf_program();

/// A file of the project, such as "contests/demo".
Path project_path(const std::string& relative);

Outcome run_leaf(const Scratch& folder, std::vector<std::string> arguments,
                 const std::string& input = "");

}  // namespace leaf::testing
