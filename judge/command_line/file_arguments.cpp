#include "judge/command_line/file_arguments.hpp"

#include "judge/base/judge_error.hpp"
#include "judge/system/files.hpp"

namespace leaf {

FileSource open_argument(const std::string& path) {
  return path == "-" ? FileSource(stdin, "<stdin>") : FileSource(path);
}

void refuse_to_overwrite(const std::string& input, const std::string& output) {
  if (is_same_file(input, output)) {
    throw JudgeError(located(output, 0, "expected a file to write, found one that is being read"));
  }
}

}  // namespace leaf
