#include "judge/system/folding.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Bytes that are not UTF-8 are kept, so that different names stay different.
std::string mapped(std::string_view text, unsigned options) {
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size =
      std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; })
          ? -1
          : utf8proc_map(
                reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
                static_cast<utf8proc_option_t>(options | UTF8PROC_CASEFOLD | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  return size < 0 ? lower_case(text) : std::string(bytes, bytes + size);
}

}  // namespace

std::string folded(std::string_view text) { return mapped(text, 0); }

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  bool is_within = false;
  while (!text.empty()) {
    const Decoded next = decode_first(text);
    const utf8proc_category_t category =
        utf8proc_category(static_cast<utf8proc_int32_t>(next.character));
    const bool belongs = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
    if (belongs && is_within) {
      words.back() = {words.back().data(), words.back().size() + next.length};
    } else if (belongs) {
      words.push_back(text.substr(0, next.length));
    }
    is_within = belongs;
    text.remove_prefix(next.length);
  }
  return words;
}

std::vector<std::string> plain_words(std::string_view text) {
  const std::string plain = mapped(text, UTF8PROC_COMPAT | UTF8PROC_STRIPMARK | UTF8PROC_IGNORE);
  const std::vector<std::string_view> words = split_words(plain);
  return {words.begin(), words.end()};
}

std::string squashed(std::string_view text) {
  std::string all;
  for (const std::string& word : plain_words(text)) {
    all += word;
  }
  return all;
}

}  // namespace leaf
