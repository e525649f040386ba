#include "line_scanner.hpp"

#include <algorithm>
#include <cstring>
#include <string_view>

#include "judge/base/unicode.hpp"

namespace leaf {
namespace {

constexpr std::size_t scan_buffer_size = std::size_t{1} << 16;
constexpr std::ptrdiff_t longest_character = 4;
constexpr std::size_t kept_bytes = (quoted_characters + 1) * longest_character;

bool is_digit(char32_t character) { return character >= '0' && character <= '9'; }

void keep(char32_t character, std::string& text) {
  const bool repeats_space = character == ' ' && !text.empty() && text.back() == ' ';
  if (text.size() < kept_bytes && !repeats_space) {
    append_utf8(text, character);
  }
}

void mark_stray(char32_t character, Line& line) {
  line.stray_character = character;
  if (std::u32string_view(U",;:|()[]{}\"'").find(character) != std::u32string_view::npos) {
    line.stray = Stray::punctuation;
  } else if (character == '.') {
    line.stray = Stray::decimal_point;
  } else {
    line.stray = look_of(character) == Look::control ? Stray::control : Stray::other;
  }
}

}  // namespace

LineScanner::LineScanner(ByteSource& text)
    : text_(text), buffer_(scan_buffer_size), cursor_(buffer_.data()), end_(cursor_) {}

bool LineScanner::next(Line& line) {
  char32_t character = next_character();
  for (; character == ' ' || character == '\n'; character = next_character()) {
    lines_done_ += character == '\n' ? 1 : 0;
  }
  if (character == end_of_text) {
    return false;
  }
  line.number = ++lines_done_;
  line.count = 0;
  line.stray = Stray::none;
  line.text.clear();
  keep(character, line.text);
  scan_line(character, line);
  if (line.text.back() == ' ') {
    line.text.pop_back();
  }
  return true;
}

void LineScanner::scan_line(char32_t character, Line& line) {
  while (character != '\n' && character != end_of_text) {
    if (line.stray != Stray::none && line.text.size() >= kept_bytes) {
      break;
    }
    const bool starts_number = character != ' ' && line.stray == Stray::none;
    character = starts_number ? scan_number(character, line) : advance(line);
  }
  line.is_terminated = character != end_of_text;
}

// Takes the first character of a word, and returns the first one that is not part of a number.
char32_t LineScanner::scan_number(char32_t character, Line& line) {
  const char32_t first = character;
  if (first == '+' || first == '-') {
    character = advance(line);
  }
  if (!is_digit(character)) {
    mark_stray(first, line);
    return character;
  }
  int value = 0;
  for (; is_digit(character); character = advance(line)) {
    value = std::min(value * 10 + static_cast<int>(character - '0'), number_ceiling);
  }
  if (character != ' ' && character != '\n' && character != end_of_text) {
    mark_stray(character, line);
    return character;
  }
  if (line.count < line.values.size()) {
    line.values[line.count] = first == '-' ? -value : value;
  }
  ++line.count;
  return character;
}

char32_t LineScanner::advance(Line& line) {
  const char32_t character = next_character();
  if (character != '\n' && character != end_of_text) {
    keep(character, line.text);
  }
  return character;
}

// The next character as an editor shows it: any space is ' ', and any line break is '\n'.
char32_t LineScanner::next_character() {
  for (;;) {
    char32_t character = next_raw_character();
    if (character >= ' ' && character <= '~') {
      return character;
    }
    if (character == control_z) {
      do {
        character = next_raw_character();
      } while (character == control_z ||
               (look_of(character) != Look::visible && look_of(character) != Look::control));
      return character == end_of_text ? end_of_text : control_z;
    }
    switch (look_of(character)) {
      case Look::space:
        return ' ';
      case Look::line_break:
        if (character == '\r' && cursor_ != end_ && *cursor_ == '\n') {
          ++cursor_;
        }
        return '\n';
      case Look::nothing:
        break;
      default:
        return character;
    }
  }
}

// Leaves at least one more byte in the buffer after a one-byte character, unless the text ends.
char32_t LineScanner::next_raw_character() {
  if (end_ - cursor_ < longest_character) {
    refill();
    if (cursor_ == end_) {
      return end_of_text;
    }
  }
  if (const auto byte = static_cast<unsigned char>(*cursor_); byte < 0x80) {
    ++cursor_;
    return byte;
  }
  const Decoded decoded = decode_first({cursor_, static_cast<std::size_t>(end_ - cursor_)});
  cursor_ += decoded.length;
  return decoded.character;
}

void LineScanner::refill() {
  auto filled = static_cast<std::size_t>(end_ - cursor_);
  std::memmove(buffer_.data(), cursor_, filled);
  while (!is_exhausted_ && filled < longest_character) {
    const std::size_t count = text_.read(buffer_.data() + filled, buffer_.size() - filled);
    is_exhausted_ = count == 0;
    filled += count;
  }
  cursor_ = buffer_.data();
  end_ = cursor_ + filled;
}

}  // namespace leaf
