#pragma once

#include "judge/task/pictures.hpp"

namespace leaf {

/// Leaf Blower's pictures and replays, for reports and the site.
const Pictures& yard_pictures();

}  // namespace leaf
