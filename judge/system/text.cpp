#include "judge/system/text.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <numeric>
#include <utility>

#include "judge/base/size_text.hpp"
#include "judge/base/unicode.hpp"

namespace leaf {
namespace {

bool is_safe_to_show(char32_t character) {
  const bool overrides_direction =
      (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
  const bool is_not_a_character = character == 0xFFFE || character == 0xFFFF;
  const Look look = look_of(character);
  return character >= ' ' && look != Look::control && look != Look::line_break &&
         !overrides_direction && !is_not_a_character;
}

}  // namespace

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == b[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return row.back();
}

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const Decoded next = decode_first(bytes);
    const std::string_view spelling = bytes.substr(0, next.length);
    bytes.remove_prefix(next.length);
    if (next.is_utf8 && is_safe_to_show(next.character)) {
      text += spelling;
      continue;
    }
    for (const char byte : spelling) {
      text += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
    }
  }
  return text;
}

std::string printable_lines(std::string_view bytes) {
  std::string lines;
  for (const std::string_view line : split(bytes, "\r\n")) {
    lines += (lines.empty() ? "" : "\n") + printable(line);
  }
  return lines;
}

int display_width(std::string_view text) {
  int width = 0;
  while (!text.empty()) {
    const Decoded next = decode_first(text);
    text.remove_prefix(next.length);
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.character));
  }
  return width;
}

std::string nearest_word(std::string_view word, const std::vector<std::string>& known) {
  return *std::ranges::min_element(known, [&](const std::string& a, const std::string& b) {
    return edit_distance(word, a) < edit_distance(word, b);
  });
}

std::string_view trimmed(std::string_view text) {
  const auto is_blank = [](Decoded next) {
    const Look look = look_of(next.character);
    return look != Look::visible && look != Look::control;
  };
  while (!text.empty() && is_blank(decode_first(text))) {
    text.remove_prefix(decode_first(text).length);
  }
  std::size_t end = 0;
  for (std::size_t at = 0; at < text.size();) {
    const Decoded next = decode_first(text.substr(at));
    at += next.length;
    end = is_blank(next) ? end : at;
  }
  return text.substr(0, end);
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char byte) {
    return std::isalnum(static_cast<unsigned char>(byte)) != 0 ||
           std::string_view("@+-_./:").find(byte) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) {
    return std::string(text);
  }
  std::string word = "'";
  for (const char byte : text) {
    word.append(byte == '\'' ? "'\\'" : "") += byte;
  }
  return word + '\'';
}

std::string list_ranges(const std::vector<int>& numbers) {
  std::string list;
  for (auto first = numbers.begin(); first != numbers.end();) {
    auto last = std::adjacent_find(first, numbers.end(), [](int a, int b) { return b != a + 1; });
    last -= last == numbers.end() ? 1 : 0;
    list += (list.empty() ? "" : ", ") + std::to_string(*first) +
            (last == first ? "" : '-' + std::to_string(*last));
    first = last + 1;
  }
  return list;
}

std::string list_choices(const std::vector<std::string>& words) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) {
      list += i + 1 == words.size() ? " or " : ", ";
    }
    list += words[i];
  }
  return list;
}

std::optional<std::uint64_t> parse_size(std::string_view text) {
  static const std::map<std::string_view, std::uint64_t> units = {
      {"", 1},           {"B", 1},           {"bytes", 1},
      {"kB", 1'000},     {"KB", 1'000},      {"KiB", 1U << 10U},
      {"MB", 1'000'000}, {"MiB", 1U << 20U}, {"GB", 1'000'000'000},
      {"GiB", 1U << 30U}};
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  while (!text.empty() && look_of(decode_first(text).character) == Look::space) {
    text.remove_prefix(decode_first(text).length);
  }
  const auto count = parse_number<std::uint64_t>(digits);
  const auto unit = units.find(text);
  if (!count || *count == 0 || unit == units.end() ||
      *count > largest_max_file_size / unit->second) {
    return std::nullopt;
  }
  return *count * unit->second;
}

}  // namespace leaf
