// The excess that a sweep's forest has still to come, by the floors of the opposite direction.
//
// A forest's *reach* is the farthest place that it touches. The opposite sweep's floor for the
// places beyond that shares no taken edge with the forest, so it can be added. Nor does a set's
// slack count twice, if the set has a vertex that neither sweep has closed: each counts the
// components of the set that are complete on its own side, and a tree has no cycle by which one
// side could make up for the other.
//
// Two things can *straddle* the two sides, and are taken off. A set with no vertex between them has
// one component to spare. An edge with a negative reduced cost is regretted by both.
#pragma once

#include <vector>

#include "reference_solver/sweep/frontier.hpp"

namespace leaf::solver {

/// By the number of vertices closed. All zeros are valid.
using Floors = std::vector<Amount>;

class ExcessAhead {
 public:
  /// Before the first step.
  ExcessAhead(const PricedGraph& priced, const Frontier& frontier, Floors opposite);

  /// Goes on to the end of the frontier's step.
  void advance(const Frontier& frontier);

  /// It is no more for a farther reach.
  [[nodiscard]] Amount of(int reach) const { return by_reach_[reach]; }
  /// That of any forest.
  [[nodiscard]] Amount least() const { return least_; }

 private:
  struct Straddler {
    int far_place;
    Amount price;
  };

  Floors opposite_;
  // By near place.
  std::vector<std::vector<Straddler>> straddlers_;
  // By far place: the price of those whose near place is closed.
  std::vector<Amount> straddling_;
  std::vector<Amount> by_reach_;
  Amount least_ = 0;
};

}  // namespace leaf::solver
