// Characters: their UTF-8 form, and what they look like in an editor.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t control_z = 0x1A;

struct Decoded {
  char32_t character = 0;
  std::size_t length = 0;
  bool is_utf8 = true;
};

/// The first character of non-empty `bytes`. A byte that is not UTF-8 is read as Latin-1, which is
/// how Windows code pages write a no-break space and the accents of French.
Decoded decode_first(std::string_view bytes);

void append_utf8(std::string& text, char32_t character);

enum class Look { visible, space, line_break, nothing, control };

Look look_of(char32_t character);

/// `bytes` in double quotes, shortened, and with every character other than ASCII and Latin
/// letters spelt as its code. The result is safe on a terminal, and shows look-alikes of digits.
std::string quote(std::string_view bytes);

/// The number of characters that quote() shows.
constexpr std::size_t quoted_characters = 40;

}  // namespace leaf
