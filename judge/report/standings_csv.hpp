#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// RFC 4180, a row for each entrant. No cell can act as a spreadsheet formula. If a name is not
/// ASCII, the text starts with a byte-order mark, without which Excel misreads UTF-8.
/// With ';' as the separator, points have a decimal comma.
std::string standings_csv(const Standings& standings, char separator = ',',
                          bool with_unranked = false);

}  // namespace leaf
