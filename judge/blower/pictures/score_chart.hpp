#pragma once

#include <string>
#include <vector>

#include "judge/formats/json.hpp"
#include "judge/blower/rules/cell.hpp"

namespace leaf {

struct ChartEntry {
  std::string name;
  Length moves = 0;
};

/// The geometry of the score curve with the entrants on it, for web/_score_chart.html. The first
/// 10% of extra moves, where contests are decided, takes a third of the width.
Json score_chart(Length best, const std::vector<ChartEntry>& entries);

}  // namespace leaf
