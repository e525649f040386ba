#include "reference_solver/pricing/prices.hpp"

#include <bit>

namespace leaf::solver {

Prices::Prices(int pile_count, Amount merge, std::size_t most_sets)
    : words_(most_sets / 64 + 1),
      base_(merge * (pile_count - 1)),
      sets_(words_ * pile_count),
      dearest_(pile_count, -merge) {}

void Prices::add_set(std::span<const int> piles, Amount price) {
  for (const int pile : piles) {
    sets_[pile * words_ + prices_.size() / 64] |= std::uint64_t{1} << prices_.size() % 64;
    dearest_[pile] += price;
  }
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

}  // namespace leaf::solver
