#include "reference_solver/sweep/excess_ahead.hpp"

#include <algorithm>
#include <utility>

namespace leaf::solver {

ExcessAhead::ExcessAhead(const PricedGraph& priced, const Frontier& frontier, Floors opposite)
    : opposite_(std::move(opposite)),
      straddlers_(opposite_.size()),
      straddling_(opposite_.size()),
      by_reach_(opposite_.size()) {
  std::vector<int> next_places(priced.prices().sets().count(), -1);
  for (int place = frontier.vertex_count() - 1; place >= 0; --place) {
    for (const int set : priced.sets_at(frontier.vertex_at(place))) {
      if (const int next = std::exchange(next_places[set], place); next > place + 1) {
        straddlers_[place].push_back({next, priced.prices().price(set)});
      }
    }
    for (const int edge : frontier.edges_at(place)) {
      if (priced.reduced_cost(edge) < 0) {
        const auto place_of = [&](int end) { return frontier.place_of(end); };
        straddlers_[place].push_back(
            {place_of(std::ranges::max(priced.graph().ends(edge), {}, place_of)),
             -priced.reduced_cost(edge)});
      }
    }
  }
}

void ExcessAhead::advance(const Frontier& frontier) {
  const int closing = frontier.places().front();
  for (const Straddler& straddler : straddlers_[closing]) {
    straddling_[straddler.far_place] += straddler.price;
  }
  // A forest may also be taken to reach farther than it does.
  Amount twice = 0;
  Amount most = 0;
  for (int reach = frontier.vertex_count() - 1; reach > closing; --reach) {
    most = std::max(most, opposite_[frontier.vertex_count() - 1 - reach] - twice);
    by_reach_[reach] = most;
    twice += straddling_[reach];
  }
  by_reach_[closing] = most;
  least_ = by_reach_[frontier.places().back()];
}

}  // namespace leaf::solver
