#pragma once

#include <vector>

#include "generators/family.hpp"
#include "judge/blower/judging/recipe.hpp"
#include "judge/blower/rules/yard.hpp"

namespace leaf {

const std::vector<Family>& families();

/// Throws JudgeError on an unknown family or parameter, or on a request that cannot be met.
Yard generate(const Recipe& recipe, const Limits& limits);

}  // namespace leaf
