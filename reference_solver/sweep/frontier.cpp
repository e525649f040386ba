#include "reference_solver/sweep/frontier.hpp"

#include <algorithm>
#include <utility>

#include "reference_solver/sweep/closing_orders.hpp"

namespace leaf::solver {

Frontier::Frontier(const Hypergraph& graph, std::vector<int> order, std::span<const int> edges)
    : order_(std::move(order)),
      places_of_(places_in(order_)),
      edges_(order_.size()),
      seats_(order_.size(), -1) {
  for (const int edge : edges) {
    edges_[place_of(std::ranges::min(graph.ends(edge), {}, [&](int end) { return place_of(end); }))]
        .push_back(edge);
  }
  std::vector<int> free_seats;
  for (int closing = 0; closing < vertex_count(); ++closing) {
    std::vector<int> newcomers;
    const auto reach = [&](int place) {
      if (seats_[place] < 0) {
        if (free_seats.empty()) {
          free_seats.push_back(seat_count_++);
        }
        seats_[place] = free_seats.back();
        free_seats.pop_back();
        newcomers.push_back(place);
      }
    };
    reach(closing);
    for (const int edge : edges_[closing]) {
      std::ranges::for_each(graph.ends(edge), [&](int end) { reach(place_of(end)); });
    }
    newcomers_.add(newcomers);
    free_seats.push_back(seats_[closing]);
  }
}

void Frontier::advance() {
  std::erase(places_, closing_++);
  places_.insert(places_.end(), newcomers_[closing_].begin(), newcomers_[closing_].end());
  std::ranges::sort(places_);
}

}  // namespace leaf::solver
