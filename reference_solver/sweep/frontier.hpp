// Where a sweep stands: the vertex that it is closing, and the open ones that the decided edges
// touch. A vertex's *place* is its index in the closing order.
#pragma once

#include <span>
#include <vector>

#include "reference_solver/sweep/partition.hpp"
#include "reference_solver/sweep/priced_graph.hpp"

namespace leaf::solver {

class Frontier {
 public:
  /// Before the first step.
  Frontier(const Hypergraph& graph, std::vector<int> order, std::span<const int> edges);

  /// Goes on to close the next vertex.
  void advance();

  /// Rising, so the first is being closed.
  [[nodiscard]] std::span<const int> places() const { return places_; }

  [[nodiscard]] int vertex_count() const { return static_cast<int>(order_.size()); }
  [[nodiscard]] int vertex_at(int place) const { return order_[place]; }
  [[nodiscard]] int place_of(int vertex) const { return places_of_[vertex]; }
  /// Those whose first end is there, in the order in which they were given.
  [[nodiscard]] std::span<const int> edges_at(int place) const { return edges_[place]; }

  /// For the whole sweep. If they are over most_seats, it cannot be made.
  [[nodiscard]] int seat_count() const { return seat_count_; }
  [[nodiscard]] int seat_of(int place) const { return seats_[place]; }
  /// In a partition.
  [[nodiscard]] int words() const {
    return (seat_count_ - 1) / static_cast<int>(seats_per_word) + 1;
  }

 private:
  std::vector<int> order_;
  std::vector<int> places_of_;
  std::vector<std::vector<int>> edges_;
  // By place: those that join the frontier as it is closed.
  IndexLists newcomers_;
  std::vector<int> seats_;
  int seat_count_ = 0;

  int closing_ = -1;
  std::vector<int> places_;
};

}  // namespace leaf::solver
