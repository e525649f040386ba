#include "judge/formats/translations.hpp"

#include <algorithm>

#include "judge/assets/assets.hpp"
#include "judge/formats/yaml_value.hpp"

namespace leaf {

const std::vector<Translation>& translations() {
  static const std::vector<Translation> all = [] {
    const std::string path = "judge/formats/translations.yaml";
    std::vector<Translation> loaded;
    for (const YamlValue& entry : YamlValue::parse(asset(path), path).entries()) {
      const std::vector<YamlValue> texts = entry.items();
      loaded.push_back(
          {entry.key(), {texts.at(0).text(), typeset(texts.at(1).text(), Language::fr)}});
    }
    return loaded;
  }();
  return all;
}

const std::string& key_of(Text text) {
  return translations().at(static_cast<std::size_t>(text)).key;
}

std::string translated(Text text, Language language, const Blanks& blanks) {
  return fill_in(translations().at(static_cast<std::size_t>(text)).in(language), blanks);
}

std::string spelt_points(Points points, int decimals, Language language) {
  std::string text = points.to_string(decimals);
  std::ranges::replace(text, '.', language == Language::fr ? ',' : '.');
  return text;
}

}  // namespace leaf
