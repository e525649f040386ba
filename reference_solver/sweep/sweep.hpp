// Dynamic programming across a graph, pruned by prices (see priced_graph.hpp and closing.hpp).
//
// Vertices are closed one by one, each as its remaining edges are decided. What the decisions so
// far mean for the rest is only how they connect the *frontier*, the open vertices that they touch.
// So for each such partition only the cheapest forest is kept, and ties do not matter. A forest is
// pruned if its excess already rules out a tree cheaper than the cutoff.
//
// If too many are left, only those with the least excess go on, as in a beam search. Such a sweep
// still finds good trees, and it learns a *floor* for each step: every tree cheaper than the cutoff
// has by then at least the excess of a forest that is kept, or of one that was dropped.
//
// A sweep in the opposite direction adds those floors to its own excess (see excess_ahead.hpp).
#pragma once

#include <vector>

#include "reference_solver/scheduling/context.hpp"
#include "reference_solver/sweep/closing.hpp"

namespace leaf::solver {

class Sweep {
 public:
  /// `edges` are the graph's live ones. `opposite` are the floors of the reversed order, at the
  /// same prices, with at least these edges, and for a cutoff that was no lower. It keeps up to
  /// `width` forests.
  Sweep(const PricedGraph& priced, std::vector<int> order, std::span<const int> edges,
        const Floors& opposite, std::size_t width, const Context& context);

  /// Closes one vertex, unless the deadline passes. `cutoff` must never rise.
  void advance(Length cutoff);

  [[nodiscard]] bool is_finished() const { return closed_ + 1 == frontier_.vertex_count(); }

  /// No tree of its edges that is cheaper than the cutoff has less excess.
  [[nodiscard]] Amount least_excess() const { return least_excess_; }
  /// The same for the trees that take this edge.
  [[nodiscard]] Amount least_excess_with(int edge) const { return least_excess_with_[edge]; }
  [[nodiscard]] const Floors& floors() const { return floors_; }
  /// Those before the first that dropped a forest.
  [[nodiscard]] int whole_steps() const { return whole_steps_; }
  [[nodiscard]] int seat_count() const { return frontier_.seat_count(); }
  /// Once it is finished: the best tree that it found below the cutoff, if any.
  [[nodiscard]] Selection tree() const;

  [[nodiscard]] std::int64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const { return beam_.bytes(); }

 private:
  bool fill_beam(Amount ceiling);
  bool close_vertex(const Forests& before, Amount ceiling);

  const PricedGraph& priced_;
  const Context& context_;
  Frontier frontier_;
  // By set.
  std::vector<int> last_places_;
  ExcessAhead ahead_;

  int closed_ = 0;
  int whole_steps_ = 0;
  Beam beam_;
  // The forests that are kept even if they can raise no floor.
  std::size_t spare_;
  // How far a step starts above the last one's limit.
  Amount margin_;
  // Two for each lane: one is filled while the beam takes the other.
  std::vector<Offers> offers_;
  // Of all forests that were dropped, though they might have led to a better tree: the least
  // excess, and that with what was ahead of each.
  Amount least_dropped_ = endless_excess;
  Amount least_dropped_in_all_ = endless_excess;

  Floors floors_;
  Amount least_excess_ = 0;
  std::vector<Amount> least_excess_with_;
  std::int64_t work_ = 0;
};

}  // namespace leaf::solver
