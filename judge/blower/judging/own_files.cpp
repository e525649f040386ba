#include "judge/blower/judging/own_files.hpp"

#include "judge/base/text_decoder.hpp"
#include "judge/blower/rules/line_scanner.hpp"
#include "judge/blower/rules/move_reader.hpp"
#include "judge/blower/rules/replay.hpp"
#include "judge/system/text.hpp"
#include "judge/task/test.hpp"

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

bool begins_like_moves(std::string_view head) {
  MemorySource source(head);
  TextDecoder text(source, head.size());
  Line line;
  return LineScanner(text).next(line) && line.stray == Stray::none &&
         line.count == line.values.size();
}

std::optional<std::size_t> yard_solved_by(const std::vector<const Yard*>& yards,
                                          ByteSource& moves) {
  std::vector<Replay> replays;
  replays.reserve(yards.size());
  for (const Yard* yard : yards) {
    replays.emplace_back(*yard);
  }
  MoveReader reader(moves, yards.front()->limits());
  for (Move move; reader.next(move);) {
    for (Replay& replay : replays) {
      replay.play(move);
    }
  }
  for (std::size_t yard = 0; yard < replays.size(); ++yard) {
    if (replays[yard].pile_count() == 1) {
      return yard;
    }
  }
  return std::nullopt;
}

}  // namespace leaf
