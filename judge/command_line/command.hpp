#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "judge/command_line/console.hpp"
#include "judge/command_line/options.hpp"

namespace leaf {

enum class ExitCode {
  success = 0,
  /// The file that was checked is not valid.
  not_valid = 1,
  /// A wrong call, or a fault on the judges' side.
  fault = 2,
};

/// One subcommand of `leaf`. An exception from run() is printed, and ends it with ExitCode::fault.
class Command {
 public:
  Command(std::string name, std::string summary)
      : name_(std::move(name)), summary_(std::move(summary)) {}
  virtual ~Command() = default;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& summary() const { return summary_; }

  virtual void declare(Options& options) = 0;
  virtual ExitCode run(Console& console) = 0;

 private:
  std::string name_;
  std::string summary_;
};

using Commands = std::vector<std::unique_ptr<Command>>;

/// Parses the command line, runs the command that it names, and returns the exit code.
int run_command_line(const Commands& commands, int argc, const char* const* argv);

}  // namespace leaf
