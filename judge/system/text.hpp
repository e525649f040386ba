// Names, titles and other text that people wrote.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// `bytes` as valid UTF-8 on one line: control characters, direction overrides and bytes that are
/// not UTF-8 are spelt \xNN.
std::string printable(std::string_view bytes);

/// The same for each line. Empty ones are dropped.
std::string printable_lines(std::string_view bytes);

/// With ASCII letters in lower case.
inline std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& byte : lowered) {
    byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  }
  return lowered;
}

/// The number of terminal columns that printable text takes.
int display_width(std::string_view text);

/// The fewest bytes to insert, delete or replace to turn one into the other.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// The word in `known` that takes the fewest edits to reach from `word`.
std::string nearest_word(std::string_view word, const std::vector<std::string>& known);

/// Without spaces of any kind at either end.
std::string_view trimmed(std::string_view text);

/// The parts between any of these bytes, but for empty ones.
inline std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::string_view part = text.substr(0, text.find_first_of(separators));
    if (!part.empty()) {
      parts.push_back(part);
    }
    text.remove_prefix(std::min(text.size(), part.size() + 1));
  }
  return parts;
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Whether `word` is among `words`, which spaces separate.
inline bool is_one_of(std::string_view word, std::string_view words) {
  return !word.empty() && !contains(word, " ") &&
         contains(' ' + std::string(words) + ' ', ' ' + std::string(word) + ' ');
}

inline bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// As one argument of a command that a message says to type.
std::string shell_word(std::string_view text);

/// "1-3, 7", for rising numbers.
std::string list_ranges(const std::vector<int>& numbers);

/// "a, b or c".
std::string list_choices(const std::vector<std::string>& words);

/// All of `text` as a decimal number. "+3" and "003" are 3.
template <typename Number>
std::optional<Number> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) {
    text.remove_prefix(1);
  }
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    return std::nullopt;
  }
  return value;
}

/// A size such as "4096", "64 KiB", "256MiB" or "10 MB", up to largest_max_file_size.
std::optional<std::uint64_t> parse_size(std::string_view text);

constexpr std::string_view size_form = "a size such as 256 MiB, up to 1024 GiB";

}  // namespace leaf
