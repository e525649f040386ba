// The partial trees that a sweep holds after a step: the cheapest for each way to connect the
// frontier.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reference_solver/sweep/priced_graph.hpp"

namespace leaf::solver {

/// Says that an open vertex is connected to a later one, by their places in the closing order. The
/// leader of a component is its last vertex, and has no tie. So the ties in rising order stand for
/// a partition in one way only.
struct Tie {
  std::uint16_t vertex;
  std::uint16_t leader;
};

class Forests {
 public:
  struct Forest {
    Amount excess;
    std::uint32_t first_tie;
    std::uint32_t end_tie;
    std::uint32_t hash;
    /// Its edges, in Trails.
    int trail;
  };

  [[nodiscard]] std::span<Forest> all() { return forests_; }
  [[nodiscard]] std::size_t size() const { return forests_.size(); }
  [[nodiscard]] std::size_t bytes() const {
    return forests_.size() * sizeof(Forest) + ties_.size() * sizeof(Tie);
  }
  [[nodiscard]] std::span<const Tie> ties_of(const Forest& forest) const {
    return {ties_.data() + forest.first_tie, ties_.data() + forest.end_tie};
  }

  /// Keeps the memory.
  void clear();

  /// The place of a forest with these ties, unless one of no more excess is there.
  Forest* offer(std::span<const Tie> ties, Amount excess);

  /// Keeps the `count` with the least excess, of more than that many. Returns the least excess of
  /// the others.
  Amount trim(std::size_t count);

 private:
  void index(std::size_t room);

  std::vector<Forest> forests_;
  std::vector<Tie> ties_;
  // Open addressing. A slot holds a hash above a forest's index plus one, or else 0.
  std::vector<std::uint64_t> slots_;
};

/// Lists of edges that share their beginnings. -1 is the empty one.
class Trails {
 public:
  int extend(int trail, int edge) {
    links_.push_back({edge, trail});
    return static_cast<int>(links_.size()) - 1;
  }

  [[nodiscard]] std::vector<int> edges_of(int trail) const;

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
