// The scanner's fast path against its general one. They are driven directly: through MoveReader,
// the bytes in the buffer decide which path a line takes, and a test cannot choose.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "judge/blower/rules/line_scanner.hpp"
#include "tests/support/trickle.hpp"

namespace leaf::testing {

/// The number of lines that the fast path took; nothing if the paths disagree on any line.
inline std::optional<int> fast_lines_if_agreed(std::string_view text) {
  // The fast path needs a filled buffer, and room after the line.
  const std::string padded = "0\n" + std::string(text) + std::string(64, '\n');
  MemorySource file(padded);
  Trickle pipe(padded);
  LineScanner fast(file);
  LineScanner general(pipe);
  for (int fast_lines = 0;;) {
    Line expected;
    const bool has_line = general.next(expected);
    Line found;
    if (Move move; fast.next_plain_move(move)) {
      ++fast_lines;
      found.number = fast.line_number();
      found.count = found.values.size();
      found.values = {move.from.x, move.from.y, move.to.x, move.to.y};
    } else if (fast.next(found) != has_line) {
      return std::nullopt;
    }
    if (found.number != expected.number || found.count != expected.count ||
        found.values != expected.values || found.stray != expected.stray) {
      return std::nullopt;
    }
    if (!has_line || expected.stray != Stray::none) {
      return fast_lines;
    }
  }
}

}  // namespace leaf::testing
