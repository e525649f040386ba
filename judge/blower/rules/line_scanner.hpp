// Splits UTF-8 text into lines of whole numbers, in constant memory however long a line is.
// Inputs and move files share it, so both forgive the same invisible things.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "cell.hpp"
#include "judge/base/byte_source.hpp"

namespace leaf {

/// Numbers of greater magnitude are read as this, which is outside every yard.
constexpr int number_ceiling = 100'000'000;

/// The first thing on a line that is not a whole number.
enum class Stray { none, punctuation, decimal_point, control, other };

/// A line that is not blank.
struct Line {
  std::uint64_t number = 0;
  /// How many whole numbers come before the end of the line, or before its stray.
  std::uint64_t count = 0;
  std::array<int, 4> values{};
  Stray stray = Stray::none;
  char32_t stray_character = 0;
  /// The start of the line with its spaces collapsed: enough for quote().
  std::string text;
  /// False if the file ends on this line, with no line break.
  bool is_terminated = false;
};

class LineScanner {
 public:
  explicit LineScanner(ByteSource& text);

  /// Reads the next line that is not blank; false at the end. A line with a stray is the last one
  /// that may be asked for, since the scanner stops somewhere within it.
  bool next(Line& line);

  /// The fast path: consumes the next line only if it is four short numbers, plainly spelt.
  /// Otherwise it consumes nothing, and next() has the last word.
  [[gnu::always_inline]] bool next_plain_move(Move& move) {
    const char* at = cursor_;
    if (end_ - at < longest_plain_move || !plain_number(at, move.from.x) || !plain_gap(at) ||
        !plain_number(at, move.from.y) || !plain_gap(at) || !plain_number(at, move.to.x) ||
        !plain_gap(at) || !plain_number(at, move.to.y)) {
      return false;
    }
    if (*at != '\n') {
      plain_gap(at);
      if (at[0] == '\r' && at[1] == '\n') {
        ++at;
      } else if (*at != '\n' && *at != '\r') {
        return false;
      }
    }
    cursor_ = at + 1;
    ++lines_done_;
    return true;
  }

  /// The number of the last line that was read.
  [[nodiscard]] std::uint64_t line_number() const { return lines_done_; }

 private:
  static constexpr int most_plain_digits = 6;
  static constexpr int longest_plain_move = 4 * (most_plain_digits + 1) + 2;
  static constexpr char32_t end_of_text = 0xFFFF'FFFF;

  static unsigned digit_at(const char* at) { return static_cast<unsigned char>(*at) - 48U; }

  static bool plain_number(const char*& at, int& value) {
    unsigned sum = digit_at(at);
    if (sum > 9) {
      return false;
    }
    ++at;
    for (int digits = 1; digits < most_plain_digits && digit_at(at) <= 9; ++digits) {
      sum = sum * 10 + digit_at(at++);
    }
    value = static_cast<int>(sum);
    return true;
  }

  static bool plain_gap(const char*& at) {
    if (*at != ' ' && *at != '\t') {
      return false;
    }
    ++at;
    return true;
  }

  void refill();
  char32_t next_raw_character();
  char32_t next_character();
  char32_t advance(Line& line);
  char32_t scan_number(char32_t character, Line& line);
  void scan_line(char32_t character, Line& line);

  ByteSource& text_;
  std::vector<char> buffer_;
  const char* cursor_;
  const char* end_;
  bool is_exhausted_ = false;
  std::uint64_t lines_done_ = 0;
};

}  // namespace leaf
