#pragma once

#include "judge/task/task.hpp"

namespace leaf {

const Task& leaf_blower();

}  // namespace leaf
