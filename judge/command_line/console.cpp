#include "judge/command_line/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool is_terminal(int descriptor) {
  return isatty(descriptor) != 0 && environment("TERM") != "dumb";
}

void put_error(const std::string& bytes) { std::fwrite(bytes.data(), 1, bytes.size(), stderr); }

}  // namespace

Console::Console()
    : output_colour_(is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty()),
      error_colour_(is_terminal(STDERR_FILENO) && environment("NO_COLOR").empty()),
      can_show_progress_(is_terminal(STDERR_FILENO)) {}

Screen Console::screen() const {
  if (isatty(STDOUT_FILENO) == 0) {
    return {};
  }
  winsize size{};
  ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
  const int columns =
      size.ws_col > 0 ? size.ws_col : parse_number<int>(environment("COLUMNS")).value_or(80);
  return {output_colour_, std::max(columns, 20)};
}

void Console::write(std::string_view bytes) {
  flush_warnings();
  clear_progress();
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
      std::fflush(stdout) != 0) {
    throw JudgeError("standard output cannot be written: " +
                     std::generic_category().message(errno));
  }
}

void Console::print(std::string_view line, Style style) {
  write(styled(line, style, output_colour_) + '\n');
}

void Console::deliver(ByteSource& content, const std::string& path) {
  if (!path.empty() && path != "-") {
    write_atomically(path, content);
    return;
  }
  std::vector<char> buffer(std::size_t{1} << 16);
  while (const std::size_t count = content.read(buffer.data(), buffer.size())) {
    write({buffer.data(), count});
  }
}

void Console::note(std::string_view line) { tell("", Style::plain, line); }

void Console::warn(std::string_view line) { tell("warning: ", Style::caution, line); }

void Console::flush_warnings() {
  for (const std::string& line : std::exchange(warnings_, {})) {
    warn(line);
  }
}

void Console::error(std::string_view line) { tell("error: ", Style::bad, line); }

void Console::show_progress(std::string_view line) {
  if (!can_show_progress_ || stopwatch_.seconds() < next_progress_at_) {
    return;
  }
  next_progress_at_ = stopwatch_.seconds() + 0.1;
  if (winsize size{}; ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
    line = line.substr(0, size.ws_col - 1U);
  }
  put_error('\r' + printable(line) + "\x1B[K");
  is_showing_progress_ = true;
}

void Console::clear_progress() {
  if (is_showing_progress_) {
    put_error("\r\x1B[K");
    is_showing_progress_ = false;
  }
}

void Console::tell(std::string_view label, Style style, std::string_view line) {
  flush_warnings();
  clear_progress();
  put_error(styled(label, style, error_colour_) + printable(line) + '\n');
}

}  // namespace leaf
