// A sparse grid map: the set of cells that hold a pile, in memory that follows their number.
//
// Open addressing with linear probing. Deletion shifts later entries back, so there are no
// tombstones to pile up over millions of moves. The hash is salted on every run, so that no move
// file can line its piles up in one probe chain; nothing visible depends on the salt.
#pragma once

#include <cstdint>
#include <vector>

#include "cell.hpp"

namespace leaf {

class PileMap {
 public:
  /// An empty map that will never hold more than `most_piles`.
  explicit PileMap(std::size_t most_piles);

  /// `cell` must be inside a yard, and not in the map.
  void insert(Cell cell) {
    const std::uint64_t key = key_of(cell);
    slots_[find(key)] = key;
    ++size_;
  }

  /// Whether there was a pile to erase.
  bool erase(Cell cell) {
    const std::size_t slot = find(key_of(cell));
    if (slots_[slot] == vacant) {
      return false;
    }
    vacate(slot);
    return true;
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  /// In no particular order.
  [[nodiscard]] std::vector<Cell> cells() const;

 private:
  static constexpr std::uint64_t vacant = 0;

  static std::uint64_t key_of(Cell cell) {
    return static_cast<std::uint64_t>(cell.x) << 32U | static_cast<std::uint32_t>(cell.y);
  }

  [[nodiscard]] std::size_t home_of(std::uint64_t key) const {
    std::uint64_t hash = (key ^ salt_) * 0x9E37'79B9'7F4A'7C15U;
    hash = (hash ^ hash >> 32U) * 0x9E37'79B9'7F4A'7C15U;
    return static_cast<std::size_t>(hash >> 32U) & mask_;
  }

  // The slot that holds `key`, or else the vacant one where it belongs.
  [[nodiscard]] std::size_t find(std::uint64_t key) const {
    std::size_t slot = home_of(key);
    while (slots_[slot] != vacant && slots_[slot] != key) {
      slot = (slot + 1) & mask_;
    }
    return slot;
  }

  void vacate(std::size_t hole);

  std::vector<std::uint64_t> slots_;
  std::size_t mask_;
  std::uint64_t salt_;
  std::size_t size_ = 0;
};

}  // namespace leaf
