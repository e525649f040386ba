// The texts of translations.yaml. The build makes its keys into the enum Text, so a key that is
// missing or repeated does not compile.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "judge/base/language.hpp"
#include "judge/base/points.hpp"
#include "judge/formats/text_keys.hpp"

namespace leaf {

struct Translation {
  std::string key;
  /// By Language.
  std::array<std::string, 2> texts;

  [[nodiscard]] const std::string& in(Language language) const {
    return texts.at(static_cast<std::size_t>(language));
  }
};

/// By Text.
const std::vector<Translation>& translations();

const std::string& key_of(Text text);

std::string translated(Text text, Language language, const Blanks& blanks = {});

/// With exactly `decimals` places, after a comma in French.
std::string spelt_points(Points points, int decimals, Language language);

}  // namespace leaf
