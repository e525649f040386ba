#include "judge/system/interpreter.hpp"

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <fstream>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Empty if there is no such program.
std::string find_program(const std::string& name) {
  if (contains(name, "/")) {
    return access(name.c_str(), X_OK) == 0 ? name : "";
  }
  const char* folders = std::getenv("PATH");
  for (const std::string_view folder : split(folders == nullptr ? "/bin:/usr/bin" : folders, ":")) {
    if (std::string path = find_program(std::string(folder) + '/' + name); !path.empty()) {
      return path;
    }
  }
  return "";
}

}  // namespace

void check_interpreter(const std::string& program) {
  std::array<char, 256> head{};
  std::ifstream(find_program(program), std::ios::binary).read(head.data(), head.size() - 1);
  std::string_view line = head.data();
  line = line.substr(0, line.find('\n'));
  const auto refuse = [&](const std::string& message) {
    throw JudgeError(located(program, 1, message));
  };
  if (line.starts_with("\xEF\xBB\xBF#!")) {
    refuse(
        "expected \"#!\" as its very first bytes, found a byte-order mark; save it as UTF-8 "
        "without one");
  }
  if (!line.starts_with("#!")) {
    return;
  }
  const std::vector<std::string_view> words = split(line.substr(2), " \t");
  const bool asks_env = words.size() > 1 && words[0].ends_with("/env") &&
                        !words[1].starts_with('-') && !contains(words[1], "=");
  if (words.empty()) {
    return;
  }
  const std::string interpreter(words[asks_env ? 1 : 0]);
  if (interpreter.ends_with('\r')) {
    refuse(
        "expected a Unix line end after \"#!\", found a Windows line end (CRLF); save it with LF, "
        "or put its interpreter before it on the command line");
  }
  if (find_program(interpreter).empty()) {
    refuse("expected an interpreter that is installed, found " + quote(interpreter));
  }
}

}  // namespace leaf
