#include "judge/checker_task/tidy.hpp"

#include <algorithm>
#include <limits>

#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/files.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

constexpr std::uint64_t no_limit = std::numeric_limits<std::int64_t>::max();

bool is_blank(char32_t character) {
  return character == ' ' || character == '\t' ||
         (character >= 0x80 && look_of(character) == Look::space);
}

}  // namespace

std::string tidied(std::string_view bytes) {
  MemorySource source(bytes);
  TextDecoder decoder(source, no_limit);
  const std::string decoded = read_all(decoder, "", no_limit);
  std::string text;
  text.reserve(decoded.size() + 1);
  // Where the line would end, were it to end now.
  std::size_t kept = 0;
  for (std::string_view rest = decoded; !rest.empty();) {
    const Decoded next = static_cast<unsigned char>(rest[0]) < 0x80
                             ? Decoded{static_cast<char32_t>(rest[0]), 1}
                             : decode_first(rest);
    rest.remove_prefix(next.length);
    if (next.character == '\r' || next.character == '\n') {
      // A program on Windows that writes "\r\n" in text mode gives "\r\r\n".
      const std::size_t more = rest.starts_with("\r\n") ? 2 : (rest.starts_with('\n') ? 1 : 0);
      rest.remove_prefix(next.character == '\r' ? more : 0);
      text.resize(kept);
      text += '\n';
      kept = text.size();
    } else if (next.character != 0xFEFF && (next.character != control_z || !rest.empty())) {
      append_utf8(text, next.character);
      kept = is_blank(next.character) ? kept : text.size();
    }
  }
  text.resize(kept);
  text.resize(text.find_last_not_of('\n') + 1);
  if (!text.empty()) {
    text += '\n';
  }
  return text;
}

bool is_plain_text(std::string_view head) {
  constexpr std::size_t enough = 1024;
  MemorySource source(head);
  return TextDecoder(source, no_limit).kind() == FileKind::text &&
         !contains(tidied(head.substr(0, enough)), {"\0", 1});
}

}  // namespace leaf
