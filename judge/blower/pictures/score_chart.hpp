#pragma once

#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "judge/formats/json.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {

/// The geometry of the score curve with the entrants on it, for web/_score_chart.html. The first
/// 10% of extra moves, where contests are decided, takes a third of the width.
Json score_chart(Length best, const std::vector<ChartEntry>& entries);

}  // namespace leaf
