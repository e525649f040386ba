#include "reference_solver/sweep/frontier_sets.hpp"

#include <bit>

namespace leaf::solver {

FrontierSets::FrontierSets(const PricedGraph& priced, std::span<const int> order,
                           std::span<const int> frontier, std::span<const int> last_places) {
  // A trie of the sets' vertices. Nothing in this step can happen to a set that has only one of
  // them, unless that is the first.
  struct Node {
    bool matters = false;
    int last_child = -1;
    int last_child_place = -1;
    int bit = -1;
  };
  std::vector<Node> nodes(1);
  std::vector<int> node_of(last_places.size(), 0);
  for (const int place : frontier) {
    for (const int set : priced.sets_at(order[place])) {
      const int node = node_of[set];
      if (nodes[node].last_child_place != place) {
        nodes[node].last_child_place = place;
        nodes[node].last_child = static_cast<int>(nodes.size());
        nodes.push_back({.matters = node != 0 || place == frontier.front()});
      }
      node_of[set] = nodes[node].last_child;
    }
  }

  std::vector<Amount> prices;
  std::vector<int> bit_of(node_of.size(), -1);
  for (int set = 0; set < std::ssize(node_of); ++set) {
    if (Node& node = nodes[node_of[set]]; node.matters && last_places[set] > frontier.front()) {
      if (node.bit < 0) {
        node.bit = static_cast<int>(prices.size());
        prices.push_back(0);
        bit_of[set] = node.bit;
      }
      prices[node.bit] += priced.prices().price(set);
    }
  }

  words_ = prices.size() / 64 + 1;
  bits_.resize(words_ * (frontier.back() - frontier.front() + 1));
  for (const int place : frontier) {
    for (const int set : priced.sets_at(order[place])) {
      if (const int bit = bit_of[set]; bit >= 0) {
        bits_[words_ * (place - frontier.front()) + bit / 64] |= std::uint64_t{1} << bit % 64;
      }
    }
  }

  prices.resize((prices.size() / 8 + 1) * 8);
  by_byte_.resize(prices.size() / 8 * byte_values);
  for (std::size_t index = 0; index < by_byte_.size(); ++index) {
    if (index % byte_values != 0) {
      by_byte_[index] =
          by_byte_[index & (index - 1)] + prices[index / byte_values * 8 + std::countr_zero(index)];
    }
  }
}

}  // namespace leaf::solver
