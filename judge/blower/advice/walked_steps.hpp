// The steps over which piles have been carried, either way.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <unordered_map>

#include "judge/blower/rules/cell.hpp"

namespace leaf {

/// A bit for each step, in tiles of 32 by 32 cells that exist only where piles have been.
class WalkedSteps {
 public:
  /// False if the step had been walked already.
  bool mark(Move move) {
    const auto x = static_cast<unsigned>(std::min(move.from.x, move.to.x));
    const auto y = static_cast<unsigned>(std::min(move.from.y, move.to.y));
    if (tile_ == nullptr || key_of(x, y) != key_) {
      key_ = key_of(x, y);
      std::unique_ptr<Tile>& tile = tiles_[key_];
      tile_ = (tile ? tile : tile = std::make_unique<Tile>()).get();
    }
    std::uint64_t& bits = (*tile_)[y % 32];
    const std::uint64_t bit = std::uint64_t{1} << (x % 32 + (move.from.x == move.to.x ? 32 : 0));
    const bool is_new = (bits & bit) == 0;
    bits |= bit;
    count_ += is_new ? 1 : 0;
    return is_new;
  }

  /// A bit for each walked step from the cell: to +x, -x, +y and -y, from the lowest.
  [[nodiscard]] unsigned steps_from(Cell cell) const {
    const auto x = static_cast<unsigned>(cell.x);
    const auto y = static_cast<unsigned>(cell.y);
    const Tile& own = tile_at(x, y);
    const std::uint64_t row = own[y % 32] >> x % 32;
    const std::uint64_t left = (x % 32 == 0 ? tile_at(x - 1, y) : own)[y % 32] >> (x - 1) % 32;
    const std::uint64_t below = (y % 32 == 0 ? tile_at(x, y - 1) : own)[(y - 1) % 32] >> x % 32;
    return static_cast<unsigned>((row & 1U) | (left & 1U) << 1U | (row >> 32U & 1U) << 2U |
                                 (below >> 32U & 1U) << 3U);
  }

  [[nodiscard]] Length count() const { return count_; }

 private:
  // For each row, the steps from its cells to +x, and above those the steps to +y.
  using Tile = std::array<std::uint64_t, 32>;

  static unsigned key_of(unsigned x, unsigned y) { return (x / 32) << 16U | y / 32; }

  [[nodiscard]] const Tile& tile_at(unsigned x, unsigned y) const {
    static constexpr Tile untouched = {};
    const auto tile = tiles_.find(key_of(x, y));
    return tile == tiles_.end() ? untouched : *tile->second;
  }

  std::unordered_map<unsigned, std::unique_ptr<Tile>> tiles_;
  // The last that was marked.
  unsigned key_ = 0;
  Tile* tile_ = nullptr;
  Length count_ = 0;
};

}  // namespace leaf
