#include "judge/mail/encoded_words.hpp"

#include <algorithm>

#include "judge/base/unicode.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// What stands between a word's character set and its end, in the Q encoding.
std::string quoted_word(std::string encoded) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  gsize size = 0;
  g_base64_decode_inplace(encoded.data(), &size);
  std::string word = "?q?";
  for (const unsigned char byte : encoded.substr(0, size)) {
    word += {'=', digits[byte / 16], digits[byte % 16]};
  }
  return word;
}

std::string respelt_words(std::string_view raw) {
  constexpr std::string_view padded_end = "=?=";
  std::string text;
  for (auto end = raw.find(padded_end); end != std::string_view::npos; end = raw.find(padded_end)) {
    const std::string_view head = raw.substr(0, end + 1);
    raw.remove_prefix(end + 1);
    // Past the last question mark, or else 0.
    const std::size_t start = head.rfind('?') + 1;
    const std::size_t next = std::min(raw.find_first_not_of(" \t\r\n", 2), raw.size());
    const bool hides_next = start >= 3 && lower_case(head.substr(start - 3, 3)) == "?b?" &&
                            (head.size() - start) % 4 == 0 && raw.substr(next).starts_with("=?");
    text += hides_next ? std::string(head.substr(0, start - 3)) +
                             quoted_word(std::string(head.substr(start)))
                       : std::string(head);
    // The word's own end is no padding.
    text += raw.substr(0, 2);
    raw.remove_prefix(2);
  }
  return text += raw;
}

}  // namespace

void respell_padded_words(GMimeObject* object) {
  GMimeHeaderList* list = g_mime_object_get_header_list(object);
  for (int index = 0; index < g_mime_header_list_get_count(list); ++index) {
    GMimeHeader* header = g_mime_header_list_get_header_at(list, index);
    const std::string raw = text_or_empty(g_mime_header_get_raw_value(header));
    if (const std::string respelt = respelt_words(raw); respelt != raw) {
      g_mime_header_set_raw_value(header, respelt.c_str());
    }
  }
}

void shorten_words(GMimeObject* object, const char* name, std::string_view text,
                   const std::string& after) {
  // With "Subject: " before them, they fill 73 characters.
  constexpr std::size_t most_bytes = 39;
  GMimeHeader* header = g_mime_header_list_get_header(g_mime_object_get_header_list(object), name);
  if (!contains(g_mime_header_get_raw_value(header), "=?")) {
    return;
  }
  std::string value;
  while (!text.empty()) {
    std::size_t size = 0;
    while (size < text.size() && size + decode_first(text.substr(size)).length <= most_bytes) {
      size += decode_first(text.substr(size)).length;
    }
    value += " =?utf-8?b?" + base64(text.substr(0, size)) + "?=\n";
    text.remove_prefix(size);
  }
  g_mime_header_set_raw_value(header, (value + after).c_str());
}

}  // namespace leaf
