#include "judge/system/code_pages.hpp"

#include <iconv.h>

#include <cstdint>

#include "judge/base/unicode.hpp"

namespace leaf {

std::size_t utf8_length(std::string_view bytes) {
  std::size_t length = 0;
  while (length < bytes.size() && decode_first(bytes.substr(length)).is_utf8) {
    length += decode_first(bytes.substr(length)).length;
  }
  return length;
}

std::string take_as_utf8(std::string_view& bytes, const char* code_page) {
  iconv_t converter = iconv_open("UTF-8", code_page);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    return "";
  }
  std::string source(bytes);
  std::string text(3 * bytes.size(), '\0');
  char* from = source.data();
  char* to = text.data();
  std::size_t left = source.size();
  std::size_t room = text.size();
  iconv(converter, &from, &left, &to, &room);
  iconv_close(converter);
  bytes.remove_prefix(bytes.size() - left);
  text.resize(text.size() - room);
  return text;
}

}  // namespace leaf
