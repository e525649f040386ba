// Somebody's program, with its standard output as a source of bytes. It is no sandbox.
#pragma once

#include <sys/types.h>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "judge/base/byte_source.hpp"

namespace leaf {

struct ChildOptions {
  /// Where it starts, if not here.
  std::string folder = {};
  /// Its whole environment, if not ours. It then has no terminal either.
  std::optional<std::vector<std::string>> environment = {};
  std::size_t most_errors_kept = 65536;
  /// Each after its RLIMIT_ constant.
  std::vector<std::pair<int, std::uint64_t>> limits = {};
};

class ChildProcess final : public ByteSource {
 public:
  /// Starts `arguments[0]` from the path, with no shell, in a process group of its own, and
  /// with none of our open files. It is stopped once `must_stop` says so, or this thread ends.
  /// Throws JudgeError if it cannot be started.
  ChildProcess(std::vector<std::string> arguments, std::string_view input,
               std::function<bool()> must_stop, const ChildOptions& options = {});
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess() override;

  /// The output ends when the program does, whatever its children do.
  std::size_t read(char* buffer, std::size_t capacity) override;

  /// Ends it and its group. Returns how it failed by itself, such as "exit code 1", if it did.
  std::optional<std::string> finish();

  /// After finish(). For a signal, it is 128 more than its number, as in a shell.
  [[nodiscard]] int exit_code() const { return exit_code_; }
  [[nodiscard]] bool was_stopped() const { return was_stopped_; }
  /// The end of its standard error.
  [[nodiscard]] const std::string& errors() const { return errors_; }

 private:
  [[nodiscard]] bool has_exited() const;
  void close_pipes();

  std::function<bool()> must_stop_;
  std::size_t most_errors_kept_;
  pid_t process_ = 0;
  // Readable once it has exited; -1 on kernels before 5.3.
  int exit_notice_ = -1;
  int exit_code_ = 0;
  // Its standard output and error.
  std::array<int, 2> pipes_ = {-1, -1};
  std::string errors_;
  bool was_stopped_ = false;
};

}  // namespace leaf
