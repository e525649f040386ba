// What it means for scores that a reference is not proven.
#pragma once

#include <string>

#include "judge/base/points.hpp"
#include "judge/blower/rules/cell.hpp"

namespace leaf {

/// The most that any score loses if the best length falls from `moves` to `lower_bound`.
Points most_loss(Length moves, Length lower_bound, Points full, int decimals);

/// Such as "a score on it can still lose up to 0.080 of its 10.000 points".
std::string describe_loss(Length moves, Length lower_bound, Points full, int decimals);

}  // namespace leaf
