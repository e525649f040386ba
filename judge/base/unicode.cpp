#include "unicode.hpp"

#include <array>
#include <cstdio>

namespace leaf {
namespace {

constexpr bool is_between(char32_t character, char32_t first, char32_t last) {
  return character >= first && character <= last;
}

Decoded as_latin1(unsigned char byte) {
  return {byte >= 0xA0 ? char32_t{byte} : replacement_character, 1, false};
}

}  // namespace

Decoded decode_first(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes.front());
  if (lead < 0x80) {
    return {lead, 1};
  }
  const std::size_t length = lead >= 0xF0 ? 4 : (lead >= 0xE0 ? 3 : 2);
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) {
    return as_latin1(lead);
  }
  char32_t character = lead & (0x7FU >> length);
  for (const char byte : bytes.substr(1, length - 1)) {
    const auto bits = static_cast<unsigned char>(byte);
    if ((bits & 0xC0U) != 0x80U) {
      return as_latin1(lead);
    }
    character = character << 6U | (bits & 0x3FU);
  }
  constexpr std::array<char32_t, 5> smallest = {0, 0, 0x80, 0x800, 0x10000};
  if (!is_between(character, smallest[length], 0x10FFFF) || is_between(character, 0xD800, 0xDFFF)) {
    return as_latin1(lead);
  }
  return {character, length};
}

void append_utf8(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  if (character > 0x10FFFF || is_between(character, 0xD800, 0xDFFF)) {
    character = replacement_character;
  }
  unsigned trailing = character >= 0x10000 ? 3 : (character >= 0x800 ? 2 : 1);
  text += static_cast<char>((0xFF80U >> trailing) | (character >> (6 * trailing)));
  while (trailing-- > 0) {
    text += static_cast<char>(0x80U | ((character >> (6 * trailing)) & 0x3FU));
  }
}

Look look_of(char32_t character) {
  switch (character) {
    case '\n':
    case '\r':
    case 0x85:    // next line
    case 0x2028:  // line separator
    case 0x2029:  // paragraph separator
      return Look::line_break;
    case ' ':
    case '\t':
    case '\v':
    case '\f':
    case 0xA0:    // no-break space
    case 0x202F:  // narrow no-break space
    case 0x205F:  // mathematical space
    case 0x3000:  // ideographic space
      return Look::space;
    case 0xAD:    // soft hyphen
    case 0x2060:  // word joiner
    case 0xFEFF:  // byte-order mark, which joined files have in the middle
      return Look::nothing;
    default:
      break;
  }
  if (character < 0x20 || is_between(character, 0x7F, 0x9F)) {
    return Look::control;
  }
  if (is_between(character, 0x2000, 0x200A)) {
    return Look::space;
  }
  const bool is_zero_width_or_direction_mark = is_between(character, 0x200B, 0x200F) ||
                                               is_between(character, 0x202A, 0x202E) ||
                                               is_between(character, 0x2066, 0x2069);
  return is_zero_width_or_direction_mark ? Look::nothing : Look::visible;
}

std::string quote(std::string_view bytes) {
  std::string text = "\"";
  for (std::size_t shown = 0; shown < quoted_characters && !bytes.empty(); ++shown) {
    const Decoded next = decode_first(bytes);
    bytes.remove_prefix(next.length);
    if (is_between(next.character, ' ', '~') || is_between(next.character, 0xC0, 0x17F)) {
      append_utf8(text, next.character);
    } else {
      std::array<char, 16> code{};
      std::snprintf(code.data(), code.size(), "<U+%04X>", static_cast<unsigned>(next.character));
      text += code.data();
    }
  }
  return text + (bytes.empty() ? "\"" : "...\"");
}

}  // namespace leaf
