#include "replay.hpp"

#include <algorithm>

namespace leaf {

Replay::Replay(const Yard& yard)
    : last_moved_(yard.piles().front()), resting_(yard.piles().size()) {
  for (const Cell pile : yard.piles()) {
    if (pile != last_moved_) {
      resting_.insert(pile);
    }
  }
}

std::vector<Cell> Replay::piles() const {
  std::vector<Cell> piles = resting_.cells();
  piles.push_back(last_moved_);
  std::sort(piles.begin(), piles.end());
  return piles;
}

}  // namespace leaf
