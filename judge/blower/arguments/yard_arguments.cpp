#include "judge/blower/arguments/yard_arguments.hpp"

#include <fmt/format.h>

#include "judge/blower/rules/input_parser.hpp"
#include "judge/command_line/file_arguments.hpp"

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

Yard read_yard_argument(const std::string& path, const Limits& limits) {
  FileSource source = open_argument(path);
  return parse_input(source, source.name(), limits);
}

}  // namespace leaf
