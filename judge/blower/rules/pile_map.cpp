#include "pile_map.hpp"

#include <chrono>

namespace leaf {
namespace {

// Nearly every look-up is of an empty cell, and a table this sparse answers in one probe.
constexpr std::size_t slots_per_pile = 64;

std::size_t table_size(std::size_t most_piles) {
  std::size_t size = slots_per_pile;
  while (size < most_piles * slots_per_pile) {
    size *= 2;
  }
  return size;
}

}  // namespace

PileMap::PileMap(std::size_t most_piles)
    : slots_(table_size(most_piles), vacant),
      mask_(slots_.size() - 1),
      salt_(
          static_cast<std::uint64_t>(std::chrono::steady_clock::now().time_since_epoch().count())) {
}

std::vector<Cell> PileMap::cells() const {
  std::vector<Cell> cells;
  if (size_ == 0) {
    return cells;
  }
  for (const std::uint64_t key : slots_) {
    if (key != vacant) {
      cells.push_back({static_cast<int>(key >> 32U), static_cast<int>(key & 0xFFFF'FFFFU)});
    }
  }
  return cells;
}

void PileMap::vacate(std::size_t hole) {
  for (std::size_t slot = (hole + 1) & mask_; slots_[slot] != vacant; slot = (slot + 1) & mask_) {
    const bool probes_through_hole =
        ((slot - home_of(slots_[slot])) & mask_) >= ((slot - hole) & mask_);
    if (probes_through_hole) {
      slots_[hole] = slots_[slot];
      hole = slot;
    }
  }
  slots_[hole] = vacant;
  --size_;
}

}  // namespace leaf
