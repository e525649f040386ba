#include "judge/command_line/file_arguments.hpp"

#include "judge/blower/rules/input_parser.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/system/files.hpp"

namespace leaf {

FileSource open_argument(const std::string& path) {
  return path == "-" ? FileSource(stdin, "<stdin>") : FileSource(path);
}

Yard read_yard_argument(const std::string& path, const Limits& limits) {
  FileSource source = open_argument(path);
  return parse_input(source, source.name(), limits);
}

void refuse_to_overwrite(const std::string& input, const std::string& output) {
  if (is_same_file(input, output)) {
    throw JudgeError(located(output, 0, "expected a file to write, found one that is being read"));
  }
}

}  // namespace leaf
