#include "judge/blower/arguments/yard_arguments.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/contest/task_key.hpp"

namespace leaf {

void declare_yard_limits(Options& options, Limits& target) {
  options.number("--max-piles", "N", target.max_piles, fewest_piles, largest_max_piles,
                 fmt::format("Most piles in a yard (default {})", target.max_piles));
  options.number("--yard-size", "N", target.yard_size, smallest_yard_size, largest_yard_size,
                 fmt::format("Largest coordinate (default {})", target.yard_size));
}

void declare_max_file_size(Options& options, Limits& target) {
  options.size("--max-file-size", target.max_file_size, "Largest move file");
}

void refuse_other_task(const std::string& path) {
  for (const Path& root : {Path(path), Path(path).parent_path() / ".."}) {
    if (target_type(path) != EntryType::absent && task_key_in(root)) {
      throw JudgeError(located(path, 0, std::string(for_blower_alone)));
    }
  }
}

Yard read_yard_argument(const std::string& path, const Limits& limits) {
  try {
    FileSource source = open_argument(path);
    return parse_input(source, source.name(), limits);
  } catch (const JudgeError&) {
    refuse_other_task(path);
    throw;
  }
}

}  // namespace leaf
