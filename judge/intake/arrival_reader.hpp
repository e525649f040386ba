// Reads what a coach has received, and what it claims about whose it is. It decides nothing.
#pragma once

#include <vector>

#include "judge/intake/arrival.hpp"
#include "judge/intake/filing.hpp"

namespace leaf {

/// What cannot be read, and mail that is no entrant's, is reported to `filing`.
Arrivals read_arrivals(Filing& filing, const std::vector<Path>& paths);

}  // namespace leaf
