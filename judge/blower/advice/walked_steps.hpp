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
    const Place place = place_of(move);
    if (tile_ == nullptr || place.tile != key_) {
      key_ = place.tile;
      std::unique_ptr<Tile>& tile = tiles_[key_];
      tile_ = (tile ? tile : tile = std::make_unique<Tile>()).get();
    }
    std::uint64_t& bits = (*tile_)[place.row];
    const bool is_new = (bits & place.bit) == 0;
    bits |= place.bit;
    count_ += is_new ? 1 : 0;
    return is_new;
  }

  [[nodiscard]] bool has(Move move) const {
    const Place place = place_of(move);
    const auto tile = tiles_.find(place.tile);
    return tile != tiles_.end() && ((*tile->second)[place.row] & place.bit) != 0;
  }

  [[nodiscard]] Length count() const { return count_; }

 private:
  using Tile = std::array<std::uint64_t, 32>;

  struct Place {
    unsigned tile;
    unsigned row;
    std::uint64_t bit;
  };

  static Place place_of(Move move) {
    const auto x = static_cast<unsigned>(std::min(move.from.x, move.to.x));
    const auto y = static_cast<unsigned>(std::min(move.from.y, move.to.y));
    return {(x / 32) << 16U | y / 32, y % 32,
            std::uint64_t{1} << (x % 32 + (move.from.x == move.to.x ? 32 : 0))};
  }

  std::unordered_map<unsigned, std::unique_ptr<Tile>> tiles_;
  // The last that was marked.
  unsigned key_ = 0;
  Tile* tile_ = nullptr;
  Length count_ = 0;
};

}  // namespace leaf
