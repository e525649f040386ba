#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// A row for each entrant, as CsvWriter writes it.
std::string standings_csv(const Standings& standings, char separator = ',',
                          bool with_unranked = false);

}  // namespace leaf
