#include <gtest/gtest.h>

#include "generators/families/generate.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/pricing/column_generation.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/solve.hpp"
#include "reference_solver/yard_search.hpp"
#include "tests/support/dreyfus_wagner.hpp"
#include "tests/support/examples.hpp"

namespace leaf::solver {
namespace {

using namespace leaf::testing;

constexpr std::size_t lowest_cap = 4;

// Piles on both sides of a line, which long combs join best. Small gaps make ties.
std::vector<Cell> toothed_yard(Random& random) {
  std::vector<Cell> piles;
  const int spread = random.between(1, 4);
  int x = 1;
  for (int count = random.between(6, 10); count > 0; --count) {
    x += random.between(1, spread);
    const int tooth = random.between(0, 5) == 0 ? 0 : spread + random.between(0, spread);
    piles.push_back({x, 20 + (count % 2 == 0 ? tooth : -tooth)});
  }
  return piles;
}

Solution priced(const std::vector<Cell>& piles) {
  const Context plain;
  YardSearch search(piles, plain);
  EXPECT_TRUE(search.search_by_pricing(lowest_cap));
  return search.solution();
}

TEST(Pricing, AgreesWithDreyfusWagnerWhereShortCombsDoNot) {
  Random random(40);
  int need_long_combs = 0;
  for (int round = 0; round < 1000; ++round) {
    const std::vector<Cell> piles = toothed_yard(random);
    SCOPED_TRACE(canonical_text(Yard(piles)));
    const Length optimum = dreyfus_wagner(piles);
    const auto best_of = [&](const std::vector<FullTree>& trees) {
      return tiny_tree(hypergraph_of(trees, static_cast<int>(piles.size()), 1)).cost;
    };
    const Context plain;
    const std::vector<FullTree> short_trees = candidate_trees(piles, plain, lowest_cap).value();
    need_long_combs += best_of(short_trees) > optimum ? 1 : 0;

    // The bound and the list hold after any round, however poor its prices.
    ColumnGeneration generation(piles, short_trees, lowest_cap, plain);
    while (!generation.is_finished()) {
      generation.advance();
      ASSERT_LE(generation.bound(), optimum);
      const ColumnGeneration::Shortlist list = generation.shortlist(optimum + 1);
      ASSERT_TRUE(list.complete_below <= optimum || best_of(list.trees) == optimum);
    }
    const Solution solution = priced(piles);
    ASSERT_EQ(solution.moves(), optimum);
    ASSERT_EQ(solution.lower_bound, optimum);
  }
  EXPECT_GT(need_long_combs, 50);
}

TEST(Pricing, AgreesWithTheFullListOnPatterns) {
  for (const std::string family : {"lattice", "tiling", "sunflower"}) {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
      const Yard yard = generate({family, 30, seed, {}}, {});
      const Length optimum = solve(yard).moves();
      const Solution solution = priced(yard.piles());
      EXPECT_EQ(solution.moves(), optimum) << family << seed;
      EXPECT_EQ(solution.lower_bound, optimum) << family << seed;
    }
  }
}

}  // namespace
}  // namespace leaf::solver
