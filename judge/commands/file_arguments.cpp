#include "judge/commands/file_arguments.hpp"

#include <boost/filesystem/operations.hpp>

#include "judge/rules/input_parser.hpp"
#include "judge/rules/judge_error.hpp"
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

void refuse_to_write_into(const ContestFolder& contest, const Path& output) {
  const Path resolved = boost::filesystem::weakly_canonical(boost::filesystem::absolute(output));
  for (Path folder = resolved; folder.has_relative_path(); folder = folder.parent_path()) {
    for (const Path& kept : {contest.inputs(), contest.references(), contest.submissions()}) {
      if (is_same_file(folder, kept)) {
        throw JudgeError(located(output.string(), 0, "expected a place outside " + kept.string()));
      }
    }
  }
}

}  // namespace leaf
