#include "judge/checker_task/checker_output.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "judge/system/text.hpp"

namespace leaf {

namespace {

bool is_digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && is_digits(text.substr(at, 1));
}

// Where the digits, and whatever groups them, begin that end at `last`. A plain space parts two
// numbers, unless it is in one such as "1 000".
std::size_t start_of_digits(std::string_view text, std::size_t last) {
  for (std::size_t start = last;; --start) {
    start = text.find_last_not_of("0123456789", start) + 1;
    std::size_t gap = text.substr(0, start).ends_with(' ') && text[start] == '0' &&
                              is_digit_at(text, start + 1) && is_digit_at(text, start + 2)
                          ? 1
                          : 0;
    for (const std::string_view mark : {".", ",", "_", "'", "\u00A0", "\u202F"}) {
      gap = text.substr(0, start).ends_with(mark) ? mark.size() : gap;
    }
    if (gap == 0 || !is_digit_at(text, start - gap - 1)) {
      return start;
    }
    start -= gap;
  }
}

// The nearest place at or before `at` that is not within a character.
std::size_t character_start(std::string_view text, std::size_t at) {
  while (at > 0 && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80) {
    --at;
  }
  return at;
}

}  // namespace

std::string as_plain_output(std::string_view output) {
  constexpr std::string_view minus = "\u2212";
  std::string text;
  while (!output.empty()) {
    std::size_t length = 1;
    if (output.starts_with("\x1B[")) {
      length = std::min(output.find_first_not_of("0123456789;", 2), output.size() - 1) + 1;
    } else if (output.starts_with(minus)) {
      length = minus.size();
      text += '-';
    } else if (!output.starts_with("\r\n")) {
      text += output.front();
    }
    output.remove_prefix(length);
  }
  return text;
}

std::optional<std::string_view> last_number_in(std::string_view text) {
  const std::size_t last = text.find_last_of("0123456789");
  for (const std::string_view word : split(text.substr(last + 1), " \t\n:=+-.,()")) {
    if (is_one_of(lower_case(word), "nan inf infinity")) {
      return word;
    }
  }
  if (last == std::string_view::npos) {
    return std::nullopt;
  }
  const auto follows = [&](std::size_t at, std::string_view bytes) {
    return at > 0 && contains(bytes, text.substr(at - 1, 1));
  };
  const auto stands_alone = [&](std::size_t at) {
    return at == 0 || (std::isalnum(static_cast<unsigned char>(text[at - 1])) == 0 &&
                       text[at - 1] != text[at]);
  };
  std::size_t start = start_of_digits(text, last);
  if (const std::size_t sign = start - (follows(start, "+-") ? 1 : 0);
      follows(sign, "eE") && is_digit_at(text, sign - 2)) {
    start = start_of_digits(text, sign - 2);
  }
  start -= follows(start, ".") && stands_alone(start - 1) ? 1 : 0;
  start -= follows(start, "-") && stands_alone(start - 1) ? 1 : 0;
  return text.substr(start, last + 1 - start);
}

bool is_cut_from_a_number(std::string_view text, std::string_view part) {
  const auto start = static_cast<std::size_t>(part.data() - text.data());
  std::size_t next = start + part.size();
  const auto pass = [&](std::string_view bytes) {
    return next < text.size() && contains(bytes, text.substr(next, 1)) && ++next > 0;
  };
  if (!pass(".,") && pass("eE")) {
    pass("+-");
  }
  // The whole of a number is the last one in the text that ends with it.
  constexpr std::size_t context = 64;
  const std::string_view before =
      text.substr(0, start + part.size()).substr(start - std::min(start, context));
  return is_digit_at(text, next) || last_number_in(before).value_or(part).size() > part.size();
}

std::string as_message(std::string_view text) {
  // A checker that says much may put the cause first, or last.
  constexpr std::size_t head = 250;
  constexpr std::size_t tail = 150;
  text = trimmed(text);
  const std::string kept =
      text.size() <= head + tail
          ? std::string(text)
          : std::string(text.substr(0, character_start(text, head)))
                .append(" ... ")
                .append(text.substr(character_start(text, text.size() - tail)));
  std::string message;
  for (const std::string_view line : split(kept, "\r\n")) {
    const char* gap =
        message.empty() ? "" : (contains(".:;,!", message.substr(message.size() - 1)) ? " " : "; ");
    for (const std::string_view part : split(line, "\t")) {
      message += std::exchange(gap, " ") + printable(trimmed(part));
    }
  }
  return message;
}

}  // namespace leaf
