// The forests that a sweep carries from step to step, within a limit on their number.
#pragma once

#include <algorithm>
#include <utility>

#include "reference_solver/sweep/forests.hpp"

namespace leaf::solver {

class Beam {
 public:
  /// Starts with the forest of no edges.
  explicit Beam(std::size_t width) : width_(width) { forests_.offer({}, 0); }

  /// Returns the forests so far, and from now on collects those with less excess than `ceiling`.
  Forests& start_step(Amount ceiling) {
    std::swap(before_, forests_);
    forests_.clear();
    limit_ = least_dropped_ = ceiling;
    return before_;
  }

  /// Whether there is no room for a forest with this much excess. It then counts as dropped.
  bool drops(Amount excess) {
    if (excess >= limit_) {
      drop(excess);
    }
    return excess >= limit_;
  }
  void drop(Amount excess) { least_dropped_ = std::min(least_dropped_, excess); }

  /// A forest that has `edges` after those of `trail`.
  void offer(std::span<const Tie> ties, Amount excess, int trail, std::span<const int> edges) {
    if (Forests::Forest* forest = forests_.offer(ties, excess)) {
      for (const int edge : edges) {
        trail = trails_.extend(trail, edge);
      }
      forest->trail = trail;
      bytes_ = std::max(bytes_, forests_.bytes());
      if (forests_.size() > width_ + width_ / 2) {
        trim(width_);
      }
    }
  }

  /// Keeps no more than `count` forests.
  void end_step(std::size_t count) {
    trim(std::min(count, width_));
    trails_.tidy(forests_);
  }

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::span<Forests::Forest> forests() { return forests_.all(); }
  [[nodiscard]] std::vector<int> edges_of(int trail) const { return trails_.edges_of(trail); }
  /// The least excess that this step has dropped, or else its ceiling.
  [[nodiscard]] Amount least_dropped() const { return least_dropped_; }
  /// The most that one step's forests took.
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  void trim(std::size_t count) {
    if (forests_.size() > count) {
      drop(limit_ = forests_.trim(count));
    }
  }

  std::size_t width_;
  Forests before_;
  Forests forests_;
  Trails trails_;
  Amount limit_ = 0;
  Amount least_dropped_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace leaf::solver
