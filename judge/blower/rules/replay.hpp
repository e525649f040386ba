// The piles of a yard as legal moves are played on it.
#pragma once

#include <vector>

#include "pile_map.hpp"
#include "yard.hpp"

namespace leaf {

class Replay {
 public:
  explicit Replay(const Yard& yard);

  /// Plays a legal move. False if it starts from an empty cell, and so changes nothing.
  bool play(Move move) {
    if (move.from != last_moved_) {
      if (!resting_.erase(move.from)) {
        return false;
      }
      resting_.insert(last_moved_);
    }
    resting_.erase(move.to);
    last_moved_ = move.to;
    return true;
  }

  [[nodiscard]] std::size_t pile_count() const { return resting_.size() + 1; }

  /// Sorted by x, then y.
  [[nodiscard]] std::vector<Cell> piles() const;

 private:
  // Most moves push the same pile again, so that one is kept out of the map.
  Cell last_moved_;
  PileMap resting_;
};

}  // namespace leaf
