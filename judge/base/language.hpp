// The languages that contestants are addressed in.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace leaf {

enum class Language { en, fr };

/// One text in every language, so that none can be left untranslated.
struct Phrase {
  std::string_view en;
  std::string_view fr;

  [[nodiscard]] constexpr std::string_view in(Language language) const {
    return language == Language::fr ? fr : en;
  }
};

constexpr std::string_view code_of(Language language) { return Phrase{"en", "fr"}.in(language); }

/// French as it is printed: with guillemets, and no line break before a colon and its like.
inline std::string typeset(std::string_view pattern, Language language) {
  std::string text;
  bool is_quoting = false;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (language == Language::fr && pattern[at] == '"') {
      text += (is_quoting = !is_quoting) ? "\xC2\xAB\xC2\xA0" : "\xC2\xA0\xC2\xBB";
    } else if (language == Language::fr && pattern[at] == ' ' &&
               pattern.find_first_of(":;?!%", at) == at + 1) {
      text += "\xC2\xA0";
    } else {
      text += pattern[at];
    }
  }
  return text;
}

using Blanks = std::map<std::string_view, std::string>;

/// Replaces each {name} in `pattern`. Values are not scanned in turn, so a user's text stays text.
inline std::string fill_in(std::string_view pattern, const Blanks& values) {
  std::string text;
  for (auto open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{')) {
    const std::size_t close = pattern.find('}');
    text.append(pattern.substr(0, open)) += values.at(pattern.substr(open + 1, close - open - 1));
    pattern.remove_prefix(close + 1);
  }
  return text.append(pattern);
}

}  // namespace leaf
