#include "reference_solver/relaxation/prices.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace leaf::solver {
namespace {

Prices::Amount amount_of(double cost) {
  // Also for a NaN.
  constexpr double most = 1e6;
  return std::abs(cost) < most ? std::llround(cost * Prices::unit) : 0;
}

Prices::Amount most_merge(int pile_count) {
  return std::min(Prices::Amount{1} << 36, (Prices::Amount{1} << 60) / pile_count / pile_count);
}

}  // namespace

Prices::Prices(int pile_count, Amount merge, std::size_t most_sets)
    : words_(most_sets / 64 + 1),
      merge_(std::clamp(merge, -most_merge(pile_count), most_merge(pile_count))),
      base_(merge_ * (pile_count - 1)),
      sets_(words_ * pile_count),
      dearest_(pile_count, -merge_) {}

void Prices::add_set(std::span<const int> piles, Amount price) {
  if (price > room_ / std::ssize(piles)) {
    return;
  }
  room_ -= price * std::ssize(piles);
  for (const int pile : piles) {
    sets_[pile * words_ + prices_.size() / 64] |= std::uint64_t{1} << prices_.size() % 64;
    dearest_[pile] += price;
  }
  members_.add(piles);
  prices_.push_back(price);
  base_ -= price * (std::ssize(piles) - 1);
}

void Prices::start(Entered& entered, int pile) const {
  entered.assign(sets_of(pile).begin(), sets_of(pile).end());
}

Prices::Amount Prices::joining(const Entered& entered, int pile) const {
  Amount amount = dearest_[pile];
  const std::span<const std::uint64_t> sets = sets_of(pile);
  for (std::size_t word = 0; word < words_; ++word) {
    for (std::uint64_t fresh = sets[word] & ~entered[word]; fresh != 0; fresh &= fresh - 1) {
      amount -= prices_[64 * word + std::countr_zero(fresh)];
    }
  }
  return amount;
}

void Prices::enter(Entered& entered, int pile) const {
  const std::span<const std::uint64_t> sets = sets_of(pile);
  for (std::size_t word = 0; word < words_; ++word) {
    entered[word] |= sets[word];
  }
}

Prices::Amount Prices::reduced_cost(std::span<const int> piles, int length) const {
  Entered entered;
  start(entered, piles.front());
  Amount amount = unit * length;
  for (const int pile : piles.subspan(1)) {
    amount += joining(entered, pile);
    enter(entered, pile);
  }
  return amount;
}

Prices prices_of(const Relaxation& relaxation, const Hypergraph& graph) {
  const std::vector<double> set_prices = relaxation.program().set_prices();
  const std::vector<SubtourRow>& rows = relaxation.program().rows().all();
  const std::vector<double>& values = relaxation.last().values;
  Prices prices(graph.vertex_count(), amount_of(-set_prices[0]),
                std::ranges::count_if(set_prices, [](double price) { return price > 0; }) +
                    std::ranges::count(values, 1.0));
  std::vector<int> piles;
  for (std::size_t row = 1; row < rows.size(); ++row) {
    if (const Prices::Amount price = amount_of(set_prices[row]); price > 0) {
      piles.clear();
      for (int pile = 0; pile < graph.vertex_count(); ++pile) {
        if (rows[row].set->contains(pile)) {
          piles.push_back(pile);
        }
      }
      prices.add_set(piles, price);
    }
  }
  // The program takes an edge at most once by a bound on its column. Here, the set of its ends
  // does.
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    const Prices::Amount cost =
        values[edge] == 1 ? prices.reduced_cost(graph.ends(edge), graph.cost(edge)) : 0;
    if (cost < 0) {
      prices.add_set(graph.ends(edge), (graph.rank(edge) - 1 - cost) / graph.rank(edge));
    }
  }
  return prices;
}

}  // namespace leaf::solver
