// Two solutions are the same if their Shape is.
#pragma once

#include <functional>

#include "judge/blower/rules/yard.hpp"
#include "judge/task/task.hpp"

namespace leaf {

/// See Task::likeness_on().
std::function<Likeness(const Result&)> likeness_in(const Yard& yard);

}  // namespace leaf
