// What only Leaf Blower reads in contest.yaml.
#pragma once

#include <map>

#include "judge/blower/judging/recipe.hpp"
#include "judge/blower/rules/limits.hpp"
#include "judge/contest/settings.hpp"

namespace leaf {

constexpr std::string_view for_blower_alone =
    "this is for Leaf Blower alone, and the contest has a task of its own";

struct BlowerSettings {
  Limits limits;
  /// By test.
  std::map<int, Recipe> recipes;
};

BlowerSettings read_blower_settings(const YamlValue& root, const Settings& general);

const Limits& limits_of(const Settings& settings);

/// Null if the test has none.
const Recipe* recipe_of(const Settings& settings, int test);

}  // namespace leaf
