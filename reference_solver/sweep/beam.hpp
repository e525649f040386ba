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

  /// A forest that has `edges` after those of `edge_list`.
  void offer(std::span<const Follower> followers, Amount excess, int edge_list,
             std::span<const int> edges) {
    if (Forests::Forest* forest = forests_.offer(followers, excess)) {
      for (const int edge : edges) {
        edge_list = edge_lists_.extend(edge_list, edge);
      }
      forest->edge_list = edge_list;
      bytes_ = std::max(bytes_, forests_.bytes());
      if (forests_.size() > width_ + width_ / 2) {
        trim(width_);
      }
    }
  }

  /// Keeps no more than `count` forests.
  void end_step(std::size_t count) {
    trim(std::min(count, width_));
    edge_lists_.tidy(forests_);
  }

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::span<Forests::Forest> forests() { return forests_.all(); }
  [[nodiscard]] std::vector<int> edges_of(int edge_list) const {
    return edge_lists_.edges_of(edge_list);
  }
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
  EdgeLists edge_lists_;
  Amount limit_ = 0;
  Amount least_dropped_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace leaf::solver
