// Lagrangian multipliers for the subtour constraints, in whole units.
//
// Let every merge earn a price λ, and let every merge within a set S cost a price y(S) >= 0. A
// piece's reduced cost is its length, less λ and plus those y for each of its merges. A tree makes
// n - 1 merges, and at most |S| - 1 within S. So its length is at least
//
//   λ (n - 1)  -  sum of y(S) (|S| - 1)  +  sum of its pieces' reduced costs.
//
// This holds for any prices at all, and nothing here is floating point.
//
// Prices are limited so that 64 bits suffice: |λ| to 2^36 and to 2^60 / n², and the sum of y(S) |S|
// to 2^58. A reduced cost is then within 2^59 of its length. Only negative ones are ever added up,
// and each is above -|λ| for each of its piles: under 2^25 piles in all listed pieces, and under n²
// in the priced ones.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reference_solver/relaxation/relaxation.hpp"

namespace leaf::solver {

class Prices {
 public:
  using Amount = std::int64_t;
  /// A cost of 1.
  static constexpr Amount unit = 1 << 16;
  /// A bit for each set: whether a piece has a pile in it yet.
  using Entered = std::vector<std::uint64_t>;

  Prices(int pile_count, Amount merge, std::size_t most_sets);

  /// `price` is positive. The set is left out if there is no room for it.
  void add_set(std::span<const int> piles, Amount price);

  /// The first two terms above.
  [[nodiscard]] Amount base() const { return base_; }
  [[nodiscard]] Amount merge() const { return merge_; }
  [[nodiscard]] const IndexLists& sets() const { return members_; }
  [[nodiscard]] Amount price(int set) const { return prices_[set]; }

  void start(Entered& entered, int pile) const;

  /// What joining one more pile adds to a piece's reduced cost, apart from length. It is no more if
  /// `entered` lacks some of the piece's sets.
  [[nodiscard]] Amount joining(const Entered& entered, int pile) const;
  void enter(Entered& entered, int pile) const;

  [[nodiscard]] Amount reduced_cost(std::span<const int> piles, int length) const;

 private:
  [[nodiscard]] std::span<const std::uint64_t> sets_of(int pile) const {
    return std::span(sets_).subspan(pile * words_, words_);
  }

  std::size_t words_;
  Amount merge_;
  Amount base_;
  // What is left for the sum of y(S) |S|.
  Amount room_ = Amount{1} << 58;
  IndexLists members_;
  std::vector<Amount> prices_;
  std::vector<std::uint64_t> sets_;
  // By pile: joining it to a piece that is in all of its sets.
  std::vector<Amount> dearest_;
};

/// What the last solution suggests. The relaxation is that of `graph`, and has no cuts.
Prices prices_of(const Relaxation& relaxation, const Hypergraph& graph);

}  // namespace leaf::solver
