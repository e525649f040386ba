#pragma once

#include <string>

#include "judge/formats/text_table.hpp"
#include "judge/standings/standings.hpp"

namespace leaf {

/// The leaderboard, and the cause of each rejected file. On a terminal the leaderboard fits the
/// width, and comes last so that it stays in view.
std::string standings_table(const Standings& standings, const Screen& screen);

}  // namespace leaf
