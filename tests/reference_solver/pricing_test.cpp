#include <gtest/gtest.h>

#include <set>

#include "generators/families/generate.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/pricing/column_generation.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/solve.hpp"
#include "reference_solver/yard_search.hpp"
#include "tests/support/dreyfus_wagner.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/hypergraphs.hpp"
#include "tests/support/tiny_tuning.hpp"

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
      return tiny_tree(hypergraph_of(trees, piles, 1)).cost;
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

std::set<std::vector<int>> sets_of(const ColumnGeneration::Shortlist& list) {
  std::set<std::vector<int>> sets;
  for (FullTree tree : list.trees) {
    std::ranges::sort(tree.piles);
    sets.insert(tree.piles);
  }
  return sets;
}

// The same prices give a list under tiny caps, and one under none.
TEST(Pricing, ACappedListIsCompleteAsFarAsItSays) {
  Random random(41);
  ReachedCaps reached;
  for (int round = 0; round < 300; ++round) {
    const std::vector<Cell> piles = toothed_yard(random);
    SCOPED_TRACE(canonical_text(Yard(piles)));
    const Length optimum = dreyfus_wagner(piles);
    Context context{{}, tiny_tuning(random), reached.recorder()};
    context.tuning.most_links = round % 10 == 0 ? 10 : 1'000'000;
    ColumnGeneration generation(piles, candidate_trees(piles, {}, lowest_cap).value(), lowest_cap,
                                context);
    for (int rounds = random.between(0, 3); rounds > 0 && !generation.is_finished(); --rounds) {
      generation.advance();
    }
    ASSERT_LE(generation.bound(), optimum);
    context.tuning.kept_piles = {random.between(0, 200), 0};
    const ColumnGeneration::Shortlist capped = generation.shortlist(optimum + random.between(1, 9));
    if (capped.complete_below > optimum) {
      ASSERT_EQ(tiny_tree(hypergraph_of(capped.trees, piles, 1)).cost, optimum);
    }
    context.tuning = {};
    if (capped.complete_below > generation.bound() + 1) {
      ASSERT_TRUE(std::ranges::includes(sets_of(capped),
                                        sets_of(generation.shortlist(capped.complete_below))));
    }
  }
  reached.expect({Cap::links, Cap::kept_piles, Cap::steps_per_root, Cap::combs_per_root,
                  Cap::partial_shortlist, Cap::no_shortlist});
}

// Against the same search with no cap and a ceiling above every comb, which can skip nothing.
TEST(Pricing, EachRootListsAllThatIsBelowItsBound) {
  constexpr Prices::Amount sky = 1000 * Prices::unit;
  Random random(42);
  ReachedCaps reached;
  for (int round = 0; round < 200; ++round) {
    const std::vector<Cell> piles = toothed_yard(random);
    const CombGraph graph =
        grow_comb_graph(piles, Bottlenecks(minimum_spanning_tree(piles)), {}).value();
    const Prices prices = arbitrary_prices(random, static_cast<int>(piles.size()));
    const Context context{{}, tiny_tuning(random), reached.recorder()};
    const std::vector<RootPrice> all = combs_below(sky, graph, prices, lowest_cap, {});
    const std::vector<RootPrice> cheapest = cheapest_combs(graph, prices, lowest_cap, context);
    const std::vector<RootPrice> listed =
        combs_below(random.between(-9, 30) * Prices::unit, graph, prices, lowest_cap, context);
    for (std::size_t root = 0; root < all.size(); ++root) {
      const auto count_below = [&](const RootPrice& price, Prices::Amount ceiling) {
        return std::ranges::count_if(price.combs, [&](const FullTree& comb) {
          return prices.reduced_cost(comb.piles, comb.length) < ceiling;
        });
      };
      ASSERT_EQ(all[root].bound, sky);
      ASSERT_EQ(count_below(all[root], cheapest[root].bound), 0);
      ASSERT_EQ(count_below(all[root], listed[root].bound),
                count_below(listed[root], listed[root].bound));
    }
  }
  reached.expect({Cap::steps_per_root, Cap::combs_per_root});
}

// Every comb is short here, but the larger ones are no columns of the first program.
TEST(Pricing, CountsTheCombsThatTheProgramLacks) {
  Random random(43);
  Context context;
  context.tuning.least_row_gain = 10;
  for (int round = 0; round < 200; ++round) {
    const std::vector<Cell> piles = toothed_yard(random);
    ColumnGeneration generation(piles, candidate_trees(piles, context).value(), piles.size(),
                                context);
    generation.advance();
    ASSERT_LE(generation.bound(), dreyfus_wagner(piles)) << canonical_text(Yard(piles));
  }
}

TEST(Prices, StayWithinSixtyFourBitsAtTheLargestYard) {
  constexpr Prices::Amount most = std::numeric_limits<Prices::Amount>::max();
  std::vector<int> piles(largest_max_piles);
  std::iota(piles.begin(), piles.end(), 0);
  Prices prices(largest_max_piles, most, 64);
  for (int shift = 0; shift < 63; ++shift) {
    prices.add_set(piles, most >> shift);
  }
  EXPECT_GT(prices.sets().count(), 0);
  EXPECT_LT(prices.merge(), most / largest_max_piles / largest_max_piles / 4);
  EXPECT_GT(prices.merge(), largest_yard_size * Prices::unit);
  EXPECT_LT(std::abs(prices.base()), most / 8);
  // The whole yard as one piece leaves no set any slack.
  EXPECT_EQ(prices.base() + prices.reduced_cost(piles, 7), 7 * Prices::unit);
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
