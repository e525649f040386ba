// What contestants take home. It holds no reference's moves, and no seed.
#pragma once

#include "judge/blower/platforms/package.hpp"

namespace leaf {

/// With `gives_scores`, the page and the checker know the length of each reference.
Package contestants_package(const Contest& contest, bool gives_scores);

}  // namespace leaf
