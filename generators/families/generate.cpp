#include "generators/families/generate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

template <typename Named>
const Named& find_named(const std::vector<Named>& all, const std::string& name,
                        const std::string& what) {
  std::vector<std::string> names;
  for (const Named& each : all) {
    if (each.name == name) {
      return each;
    }
    names.push_back(each.name);
  }
  throw JudgeError(fmt::format("expected {} ({}), found {}", what,
                               names.empty() ? "it has none" : list_choices(names), quote(name)));
}

Recipe with_defaults(Recipe recipe, const Family& family, const Limits& limits) {
  if (recipe.piles == 0) {
    recipe.piles = family.default_piles > 0 ? family.default_piles : limits.max_piles;
  }
  if (recipe.piles < fewest_piles || recipe.piles > limits.max_piles) {
    throw JudgeError(fmt::format("expected {} to {} piles, found {}", fewest_piles,
                                 limits.max_piles, recipe.piles));
  }
  for (const auto& [name, value] : recipe.parameters) {
    const Parameter& parameter =
        find_named(family.parameters, name, "a parameter of " + family.name);
    if (value < parameter.least || value > parameter.most) {
      throw JudgeError(fmt::format("expected {} from {} to {}, found {}", name, parameter.least,
                                   parameter.most, value));
    }
  }
  for (const Parameter& parameter : family.parameters) {
    recipe.parameters.emplace(parameter.name, parameter.fallback);
  }
  return recipe;
}

}  // namespace

Yard generate(const Recipe& recipe, const Limits& limits) {
  const Family& family = find_named(families(), recipe.family, "a family");
  Plot plot(with_defaults(recipe, family, limits), limits.yard_size);
  family.place(plot);
  // The order of the lines must not give the construction away.
  std::vector<Cell> piles = plot.piles();
  plot.random().shuffle(piles);
  return Yard(piles, limits);
}

}  // namespace leaf
