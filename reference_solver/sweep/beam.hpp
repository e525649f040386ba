// The forests that a sweep carries from step to step: the cheapest for each partition, within a
// limit on their number.
#pragma once

#include <algorithm>
#include <vector>

#include "reference_solver/sweep/edge_lists.hpp"

namespace leaf::solver {

/// New forests on their way into a beam.
struct alignas(64) Offers {
  /// Each has the edge list of the forest that it grew from.
  Forests forests;
  /// By forest: the edges that it has added, in `edges`.
  std::vector<int> added{};
  EdgeLists edges{};
};

class Beam {
 public:
  /// Starts with the forest of no edges. Partitions have this many words.
  Beam(std::size_t width, int words);

  /// Returns the forests so far.
  const Forests& start_step();
  /// Starts to collect the step's forests afresh, and only those with less excess than `limit`.
  void collect_below(Amount limit);

  /// There is no room for a forest with this much excess, and least_dropped() allows for that.
  [[nodiscard]] Amount limit() const { return limit_; }
  void drop(Amount excess) { least_dropped_ = std::min(least_dropped_, excess); }

  /// Empties `offers`.
  void take(Offers& offers);

  /// Keeps no more than `count` forests.
  void end_step(std::size_t count);

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] const Forests& forests() const { return forests_; }
  [[nodiscard]] std::vector<int> edges_of(int edge_list) const;
  /// The least excess that this step has dropped, or else the limit that it was given.
  [[nodiscard]] Amount least_dropped() const { return least_dropped_; }
  /// The most that it has taken.
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  Forests::Forest* place_for(const Forests::Forest& forest, const Word* partition);
  void trim(std::size_t count);
  void index(std::size_t room);

  std::size_t width_;
  // Trimming for each forest would be slow, so it waits until there are this many.
  std::size_t room_;
  Forests before_;
  Forests forests_;
  // Open addressing. The bits that address a slot hold a forest's index plus one, and the others
  // are those of its hash. 0 is empty.
  std::vector<std::uint32_t> slots_;
  EdgeLists edge_lists_;
  Amount limit_ = 0;
  Amount least_dropped_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace leaf::solver
