// Names, titles and other text that people wrote.
#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// `bytes` as valid UTF-8 on one line: control characters, direction overrides and bytes that are
/// not UTF-8 are spelt \xNN.
std::string printable(std::string_view bytes);

/// With ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The number of terminal columns that printable text takes.
int display_width(std::string_view text);

/// The word in `known` that takes the fewest edits to reach from `word`.
std::string nearest_word(std::string_view word, const std::vector<std::string>& known);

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
