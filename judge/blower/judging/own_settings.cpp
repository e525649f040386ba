#include "judge/blower/judging/own_settings.hpp"

#include "judge/formats/yaml_value.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Only the generators know the families, so they check the names when a recipe is used.
Recipe read_recipe(const YamlValue& map) {
  Recipe recipe;
  recipe.family = map.require("family").text();
  for (const YamlValue& entry : map.entries()) {
    if (entry.key() == "piles") {
      recipe.piles = static_cast<int>(entry.integer(fewest_piles, largest_max_piles));
    } else if (entry.key() == "seed") {
      const auto seed = parse_number<std::uint64_t>(entry.text());
      if (!seed) {
        entry.refuse("a whole number from 0 to 2^64 - 1");
      }
      recipe.seed = *seed;
    } else if (entry.key() != "family") {
      recipe.parameters[entry.key()] = entry.integer(-1'000'000'000, 1'000'000'000);
    }
  }
  return recipe;
}

}  // namespace

BlowerSettings read_blower_settings(const YamlValue& root, const Settings& general) {
  if (const auto other = root.find("task")) {
    other->fail(std::string(for_blower_alone));
  }
  BlowerSettings own;
  own.limits.max_file_size = general.max_file_size;
  if (const auto limits = root.find("limits")) {
    if (const auto value = limits->find("max_piles")) {
      own.limits.max_piles = static_cast<int>(value->integer(fewest_piles, largest_max_piles));
    }
    if (const auto value = limits->find("yard_size")) {
      own.limits.yard_size =
          static_cast<int>(value->integer(smallest_yard_size, largest_yard_size));
    }
  }
  if (const auto tests = root.find("tests")) {
    for (const YamlValue& item : tests->items()) {
      if (const auto value = item.find("generator")) {
        own.recipes[static_cast<int>(item.require("id").integer(0, largest_test_id))] =
            read_recipe(*value);
      }
    }
  }
  return own;
}

const Limits& limits_of(const Settings& settings) {
  return std::any_cast<const BlowerSettings&>(settings.of_task).limits;
}

const Recipe* recipe_of(const Settings& settings, int test) {
  const auto& recipes = std::any_cast<const BlowerSettings&>(settings.of_task).recipes;
  return recipes.contains(test) ? &recipes.at(test) : nullptr;
}

}  // namespace leaf
