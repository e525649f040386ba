// Choosing among full trees is the minimum spanning tree problem in a hypergraph (Warme, 1998):
// piles are vertices, and a full tree is an edge that joins all of its piles at once. A spanning
// tree is a set of edges that connects every vertex, and has no cycle.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "reference_solver/selection/index_lists.hpp"

namespace leaf::solver {

/// More than any tree costs, and small enough to be added up.
constexpr Length unreachable = Length{1} << 40;

class Hypergraph {
 public:
  /// Each edge has two or more different ends, and a positive cost.
  Hypergraph(int vertex_count, IndexLists ends, std::vector<int> costs,
             std::vector<Cell> cells = {})
      : ends_(std::move(ends)),
        edges_at_(ends_.transposed(vertex_count)),
        costs_(std::move(costs)),
        cells_(std::move(cells)) {
    cells_.resize(vertex_count);
  }

  [[nodiscard]] int vertex_count() const { return edges_at_.count(); }
  [[nodiscard]] int edge_count() const { return ends_.count(); }
  [[nodiscard]] std::span<const int> ends(int edge) const { return ends_[edge]; }
  [[nodiscard]] std::span<const int> edges_at(int vertex) const { return edges_at_[vertex]; }
  [[nodiscard]] int cost(int edge) const { return costs_[edge]; }
  /// One of a vertex's piles. It only guides the order of a sweep.
  [[nodiscard]] Cell cell(int vertex) const { return cells_[vertex]; }

  /// The number of merges that an edge makes. A spanning tree makes vertex_count() - 1.
  [[nodiscard]] int rank(int edge) const { return static_cast<int>(ends_[edge].size()) - 1; }
  [[nodiscard]] double cost_per_merge(int edge) const {
    return static_cast<double>(cost(edge)) / rank(edge);
  }

 private:
  IndexLists ends_;
  IndexLists edges_at_;
  std::vector<int> costs_;
  std::vector<Cell> cells_;
};

/// A spanning tree; with a cost of `unreachable`, the lack of one.
struct Selection {
  std::vector<int> edges;
  Length cost = unreachable;

  [[nodiscard]] bool exists() const { return cost < unreachable; }

  void keep_better(Selection other) {
    if (other.cost < cost) {
      *this = std::move(other);
    }
  }
};

/// What has been decided about an edge.
enum class Choice : unsigned char { open, taken, banned };

using Choices = std::vector<Choice>;

}  // namespace leaf::solver
