// The task's score curve, in integers. With p the best length and m the entrant's, the share is
//
//   1                      m <= p
//   (6p - 5m) / p          p <= m <= 1.1p     that is, 100 - 500(m - p)/p percent
//   (89p - 40m) / (90p)    1.1p < m <= 2p     that is, 50 - 40(10m - 11p)/(9p) percent
//   1 / 10                 2p < m
#pragma once

#include "cell.hpp"
#include "judge/base/points.hpp"

namespace leaf {

/// No move file within the largest size limit has more moves than this.
constexpr Length most_moves = 1'000'000'000'000;

/// What a valid solution of `moves` earns out of `full`, rounded half up to `decimals` places.
/// Both lengths are from 1 to most_moves, and `full` fits `decimals`.
Points score(Length moves, Length best, Points full, int decimals);

inline Points score_percent(Length moves, Length best) {
  return score(moves, best, Points::whole(100), percent_decimals);
}

}  // namespace leaf
