#include "judge/contest/contest_folder.hpp"

#include "judge/contest/settings.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::string input_name(int test) { return "leaf." + std::to_string(test) + ".in"; }

std::string output_name(int test) { return "leaf." + std::to_string(test) + ".out"; }

std::optional<int> test_of_input(std::string_view file_name) {
  const std::size_t start = file_name.find('.') + 1;
  const auto test = parse_number<int>(file_name.substr(start, file_name.rfind('.') - start));
  const bool is_exact =
      test && *test >= 0 && *test <= largest_test_id && input_name(*test) == file_name;
  return is_exact ? test : std::nullopt;
}

}  // namespace leaf
