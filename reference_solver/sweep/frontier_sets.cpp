#include "reference_solver/sweep/frontier_sets.hpp"

#include <functional>

namespace leaf::solver {
namespace {

// For each eight items, what each choice of them combines to.
template <typename Item, typename Combine>
std::vector<Item> tabulate(const std::vector<Item>& items, Combine combine) {
  std::vector<Item> tables(items.size() / 8 * 256);
  for (std::size_t index = 0; index < items.size(); ++index) {
    Item* const table = &tables[index / 8 * 256];
    const std::size_t known = std::size_t{1} << index % 8;
    std::transform(table, table + known, table + known,
                   [&, item = items[index]](Item others) { return combine(others, item); });
  }
  return tables;
}

}  // namespace

FrontierSets::FrontierSets(const PricedGraph& priced, const Frontier& frontier,
                           std::span<const int> last_places)
    : seat_words_(frontier.words()) {
  // A trie of the sets' vertices. Nothing in this step can happen to a set that has only one of
  // them, unless that is the first.
  struct Node {
    int parent = 0;
    int place = -1;
    int last_child = 0;
    int bit = -1;
  };
  const int first = frontier.places().front();
  std::vector<Node> nodes(1);
  std::vector<int> node_of(last_places.size(), 0);
  for (const int place : frontier.places()) {
    for (const int set : priced.sets_at(frontier.vertex_at(place))) {
      const int node = node_of[set];
      if (nodes[nodes[node].last_child].place != place) {
        nodes[node].last_child = static_cast<int>(nodes.size());
        nodes.push_back({node, place});
      }
      node_of[set] = nodes[node].last_child;
    }
  }

  std::vector<Amount> prices;
  std::vector<int> node_of_bit;
  for (int set = 0; set < std::ssize(node_of); ++set) {
    if (Node& node = nodes[node_of[set]];
        (node.parent != 0 || node.place == first) && last_places[set] > first) {
      if (node.bit < 0) {
        node.bit = static_cast<int>(prices.size());
        prices.push_back(0);
        node_of_bit.push_back(node_of[set]);
      }
      prices[node.bit] += priced.prices().price(set);
    }
  }
  bytes_ = static_cast<int>(prices.size() + 7) / 8;
  words_ = (bytes_ + 7) / 8;
  prices.resize(std::size_t{8} * bytes_);
  by_byte_ = tabulate(prices, std::plus());

  const std::size_t seats = std::size_t{seats_per_word} * seat_words_;
  own_.resize(words_);
  std::vector<Word> by_seat(words_ * seats);
  for (std::size_t bit = 0; bit < node_of_bit.size(); ++bit) {
    for (int node = node_of_bit[bit]; node != 0; node = nodes[node].parent) {
      const int place = nodes[node].place;
      (place == first ? own_[bit / 64] : by_seat[bit / 64 * seats + frontier.seat_of(place)]) |=
          Word{1} << bit % 64;
    }
  }
  by_seats_ = tabulate(by_seat, std::bit_or());
}

}  // namespace leaf::solver
