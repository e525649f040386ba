// Runs a fragile program within limits, and under bubblewrap wherever that works.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "judge/system/files.hpp"

namespace leaf {

/// Of each output stream.
constexpr std::uint64_t most_output = std::uint64_t{16} << 20;

/// Where a confined program finds programs.
constexpr std::string_view system_path = "/usr/local/bin:/usr/bin:/bin";

/// Why bubblewrap cannot confine programs here; empty if it can. It is tried once.
const std::string& why_no_sandbox();

/// The program in one of the folders of a PATH, or nothing.
Path find_program(const std::string& name, std::string_view folders);

/// Whether every confined program sees this absolute path.
bool is_of_the_system(const Path& path);

/// A file or folder that the program may see.
struct Mount {
  enum class Access { read, write, none };

  /// Absolute.
  Path real;
  std::string confined;
  Access access = Access::read;

  /// What the program must call it.
  [[nodiscard]] std::string seen() const {
    return why_no_sandbox().empty() ? confined : real.string();
  }
};

struct Confinement {
  /// It starts in a new folder, where it may write, with a link to each entry of the first.
  std::vector<Mount> mounts;
  /// That folder. If there is a sandbox, it is within the sandbox's own /tmp; if not, it is
  /// created.
  Mount start;
  /// Time that it spends waiting for a processor behind others like it is not counted.
  double seconds = 0;
  std::uint64_t memory = 0;
};

struct ProgramEnd {
  enum class Kind { exited, out_of_time, flooded, not_started };

  Kind kind = Kind::exited;
  /// For a signal, it is 128 more than its number.
  int exit_code = 0;
  std::string output = {};
  std::string errors = {};
};

/// No process of its own outlives it, unless there is no sandbox and that left its group.
ProgramEnd run_confined(const std::vector<std::string>& command, std::string_view input,
                        const Confinement& confinement);

}  // namespace leaf
