// The partial trees that a sweep holds after a step: the cheapest for each way to connect the
// frontier.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reference_solver/sweep/priced_graph.hpp"

namespace leaf::solver {

/// The last open vertex of a component is its leader, and the others follow it. Both are given by
/// their places in the closing order. So the followers in rising order stand for a partition in one
/// way only.
struct Follower {
  std::uint16_t vertex;
  std::uint16_t leader;
};

class Forests {
 public:
  struct Forest {
    Amount excess;
    std::uint32_t first_follower;
    std::uint32_t end_follower;
    std::uint32_t hash;
    /// Its edges, in EdgeLists.
    int edge_list;
  };

  [[nodiscard]] std::span<Forest> all() { return forests_; }
  [[nodiscard]] std::size_t size() const { return forests_.size(); }
  [[nodiscard]] std::size_t bytes() const {
    return forests_.size() * sizeof(Forest) + followers_.size() * sizeof(Follower);
  }
  [[nodiscard]] std::span<const Follower> followers_of(const Forest& forest) const {
    return {followers_.data() + forest.first_follower, followers_.data() + forest.end_follower};
  }

  /// Keeps the memory.
  void clear();

  /// The place of a forest with these followers, unless one of no more excess is there.
  Forest* offer(std::span<const Follower> followers, Amount excess);

  /// Keeps the `count` with the least excess, of more than that many. Returns the least excess of
  /// the others.
  Amount trim(std::size_t count);

 private:
  void index(std::size_t room);

  std::vector<Forest> forests_;
  std::vector<Follower> followers_;
  // Open addressing. A slot holds a hash above a forest's index plus one, or else 0.
  std::vector<std::uint64_t> slots_;
};

/// Lists of edges that share their beginnings. -1 is the empty one.
class EdgeLists {
 public:
  int extend(int edge_list, int edge) {
    links_.push_back({edge, edge_list});
    return static_cast<int>(links_.size()) - 1;
  }

  [[nodiscard]] std::vector<int> edges_of(int edge_list) const;

  /// Now and then, frees those that none of `forests` has.
  void tidy(Forests& forests);

 private:
  struct Link {
    int edge;
    int before;
  };

  std::vector<Link> links_;
  std::size_t size_when_tidied_ = 0;
};

}  // namespace leaf::solver
