#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// The leaderboard for a terminal, followed by the cause of each rejected file.
std::string standings_table(const Standings& standings, bool colour);

}  // namespace leaf
