#include "judge/checker_task/sandbox.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <boost/filesystem/operations.hpp>
#include <cstdlib>

#include "judge/base/judge_error.hpp"
#include "judge/system/child_process.hpp"
#include "judge/system/parallel.hpp"
#include "judge/system/stopwatch.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

using Arguments = std::vector<std::string>;

constexpr std::array system_folders = {"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64"};

// Of /tmp, and of any one file.
constexpr std::uint64_t most_written = std::uint64_t{256} << 20;

std::atomic<int> running = 0;

void append(Arguments& arguments, const Arguments& more) {
  arguments.insert(arguments.end(), more.begin(), more.end());
}

// Of /etc, only what interpreters cannot start without.
bool is_needed_in_etc(const std::string& name) {
  return is_one_of(name, "alternatives mono php R") || name.starts_with("java");
}

Arguments bubblewrap_arguments() {
  const char* path = std::getenv("PATH");
  const Path program = find_program("bwrap", path == nullptr ? system_path : path);
  if (program.empty()) {
    return {};
  }
  Arguments arguments = {program.string(), "--unshare-all", "--die-with-parent", "--cap-drop",
                         "ALL"};
  for (const char* folder : system_folders) {
    if (entry_type(folder) == EntryType::link) {
      append(arguments, {"--symlink", boost::filesystem::read_symlink(folder).string(), folder});
    } else if (entry_type(folder) == EntryType::folder) {
      append(arguments, {"--ro-bind", folder, folder});
    }
  }
  for (const Path& entry : list_folder("/etc")) {
    if (is_needed_in_etc(entry.filename().string())) {
      append(arguments, {"--ro-bind-try", entry.string(), entry.string()});
    }
  }
  // Each mount is slow, and "--dev" would make eight.
  for (const char* device : {"/dev/null", "/dev/urandom"}) {
    append(arguments, {"--dev-bind", device, device});
  }
  for (const auto& [link, target] : {std::pair("/dev/random", "urandom"),
                                     {"/dev/shm", "/tmp"},
                                     {"/dev/fd", "/proc/self/fd"},
                                     {"/dev/stdin", "fd/0"},
                                     {"/dev/stdout", "fd/1"},
                                     {"/dev/stderr", "fd/2"}}) {
    append(arguments, {"--symlink", target, link});
  }
  append(arguments, {"--proc", "/proc", "--size", std::to_string(most_written), "--tmpfs", "/tmp"});
  return arguments;
}

// Empty if it is not installed.
const Arguments& bubblewrap() {
  static const Arguments arguments = bubblewrap_arguments();
  return arguments;
}

Arguments wrapper_for(const Confinement& confinement) {
  Arguments arguments = bubblewrap();
  for (const auto& [real, confined, access] : confinement.mounts) {
    append(arguments, access == Mount::Access::none
                          ? Arguments{"--tmpfs", confined}
                          : Arguments{access == Mount::Access::write ? "--bind" : "--ro-bind",
                                      real.string(), confined});
  }
  const std::string& start = confinement.start.confined;
  append(arguments, {"--dir", start});
  for (const Path& entry : list_folder(confinement.mounts.front().real)) {
    const std::string name = '/' + entry.filename().string();
    append(arguments, {"--symlink", confinement.mounts.front().confined + name, start + name});
  }
  append(arguments, {"--remount-ro", "/", "--chdir", start, "--"});
  return arguments;
}

std::string make_start_folder(const Confinement& confinement) {
  boost::filesystem::create_directory(confinement.start.real);
  for (const Path& entry : list_folder(confinement.mounts.front().real)) {
    boost::filesystem::create_symlink(entry, confinement.start.real / entry.filename());
  }
  return confinement.start.real.string();
}

ProgramEnd run_wrapped(const Arguments& command, std::string_view input,
                       const Confinement& confinement, bool is_confined) {
  struct Counted {
    Counted() { ++running; }
    ~Counted() { --running; }
  } const counted;
  static const double processors = available_threads();
  Arguments arguments = is_confined ? wrapper_for(confinement) : Arguments();
  append(arguments, command);
  ProgramEnd end;
  const Stopwatch stopwatch;
  double looked_at = 0;
  double spent = 0;
  ChildProcess program(
      arguments, input,
      [&] {
        const double now = stopwatch.seconds();
        spent += (now - std::exchange(looked_at, now)) * std::min(1.0, processors / running);
        if (std::max(end.output.size(), program.errors().size()) > most_output) {
          end.kind = ProgramEnd::Kind::flooded;
        } else if (spent > confinement.seconds) {
          end.kind = ProgramEnd::Kind::out_of_time;
        }
        return end.kind != ProgramEnd::Kind::exited;
      },
      {is_confined ? "/" : make_start_folder(confinement),
       Arguments{"PATH=" + std::string(system_path), "LD_LIBRARY_PATH=/usr/local/lib", "HOME=/tmp",
                 "LANG=C.UTF-8", "OMP_NUM_THREADS=1", "PYTHONDONTWRITEBYTECODE=1",
                 "PYTHONHASHSEED=0",
                 // Java would size its heap by the machine.
                 fmt::format("JAVA_TOOL_OPTIONS=-XX:MaxRAM={} -XX:MaxRAMPercentage=60",
                             confinement.memory)},
       2 * most_output,
       // A limit on address space would stop Java, Go and Node, which reserve far more than they
       // use.
       {{RLIMIT_CORE, 0}, {RLIMIT_DATA, confinement.memory}, {RLIMIT_FSIZE, most_written}}});
  std::array<char, 16384> buffer{};
  while (const std::size_t count = program.read(buffer.data(), buffer.size())) {
    end.output.append(buffer.data(), count);
  }
  program.finish();
  end.exit_code = program.exit_code();
  end.errors = program.errors();
  if (end.errors.starts_with("Picked up JAVA_TOOL_OPTIONS")) {
    end.errors.erase(0, end.errors.find('\n') + 1);
  }
  // Bubblewrap's own failure is exit 1, which most protocols take for a verdict.
  const bool has_wrapper_failed = (end.exit_code == 1 && end.errors.starts_with("bwrap: ")) ||
                                  end.exit_code == 126 || end.exit_code == 127;
  end.kind = end.kind == ProgramEnd::Kind::exited && has_wrapper_failed
                 ? ProgramEnd::Kind::not_started
                 : end.kind;
  return end;
}

std::string try_bubblewrap() {
  if (bubblewrap().empty()) {
    return "bubblewrap is not installed";
  }
  const ProgramEnd end = run_wrapped(
      {"true"}, "", {{{"/usr", "/task"}}, {"", "/tmp/task"}, 60, std::uint64_t{1} << 30}, true);
  return end.exit_code == 0
             ? ""
             : fmt::format("bubblewrap cannot run here ({})",
                           end.errors.empty() ? fmt::format("exit code {}", end.exit_code)
                                              : end.errors.substr(0, end.errors.find('\n')));
}

}  // namespace

const std::string& why_no_sandbox() {
  static const std::string why = try_bubblewrap();
  return why;
}

Path find_program(const std::string& name, std::string_view folders) {
  for (const std::string_view folder : split(folders, ":")) {
    const Path path = Path(std::string(folder)) / name;
    if (access(path.c_str(), X_OK) == 0 && target_type(path) == EntryType::file) {
      return boost::filesystem::absolute(path);
    }
  }
  return {};
}

bool is_of_the_system(const Path& path) {
  return std::ranges::any_of(system_folders, [&](const std::string& folder) {
    return path.string().starts_with(folder + '/');
  });
}

ProgramEnd run_confined(const std::vector<std::string>& command, std::string_view input,
                        const Confinement& confinement) {
  const bool is_confined = why_no_sandbox().empty();
  try {
    return run_wrapped(command, input, confinement, is_confined);
  } catch (const JudgeError& fault) {
    return {ProgramEnd::Kind::not_started, 0, "", fault.what()};
  }
}

}  // namespace leaf
