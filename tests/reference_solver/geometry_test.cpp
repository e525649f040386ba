#include <gtest/gtest.h>

#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/geometry/simple_bound.hpp"
#include "reference_solver/geometry/tree_walks.hpp"
#include "reference_solver/move_text.hpp"
#include "tests/support/examples.hpp"

namespace leaf::solver {
namespace {

using namespace leaf::testing;

TEST(SpanningTree, AgreesWithAllPairsOnYardsFullOfTies) {
  Random random(4);
  for (int round = 0; round < 1000; ++round) {
    const int count = random.between(2, 20);
    const std::vector<Cell> points = random_piles(random, count, random.between(5, 12));
    std::vector<Edge> all_pairs;
    std::vector<std::vector<int>> minimax(count, std::vector<int>(count));
    for (int a = 0; a < count; ++a) {
      for (int b = 0; b < count; ++b) {
        minimax[a][b] = distance(points[a], points[b]);
        all_pairs.push_back({minimax[a][b], a, b});
      }
    }
    for (int via = 0; via < count; ++via) {
      for (const auto& [length, a, b] : all_pairs) {
        minimax[a][b] = std::min(minimax[a][b], std::max(minimax[a][via], minimax[via][b]));
      }
    }
    const Bottlenecks bottlenecks(minimum_spanning_tree(points));
    ASSERT_EQ(total_length(bottlenecks.tree()), total_length(minimum_forest(count, all_pairs)));
    for (const auto& [length, a, b] : all_pairs) {
      ASSERT_EQ(a == b ? 0 : bottlenecks.between(a, b), minimax[a][b]);
    }
  }
}

TEST(TreeWalks, TangledPathsBecomeATreeWithNoEmptyMove) {
  Random random(5);
  for (int round = 0; round < 1000; ++round) {
    const std::vector<Cell> stops = random_piles(random, random.between(4, 14), 8);
    std::vector<Walk> paths;
    for (int stop = 1; stop < std::ssize(stops); ++stop) {
      paths.push_back({stops[stop], stops[random.between(0, stop - 1)]});
    }
    const Yard yard({stops.begin() + 2, stops.end()});
    MoveText text(blow_along(yard.piles(), paths));
    const Judgement judgement = judge(yard, text);
    ASSERT_TRUE(judgement.is_valid());
    ASSERT_EQ(judgement.empty_moves, 0);
    ASSERT_LE(judgement.moves, std::min<Length>(total_length(paths), 63));
  }
}

TEST(SimpleBound, TakesTheStrongestOfItsArguments) {
  EXPECT_EQ(simple_bound({{1, 1}, {10, 21}}), 29);
  EXPECT_EQ(simple_bound({{1, 1}, {1, 8}, {8, 1}, {8, 8}}), 21);
  EXPECT_EQ(simple_bound({{1, 1}, {1, 12}, {11, 1}, {11, 12}}), 21);
  EXPECT_EQ(simple_bound({{2, 1}, {1, 2}, {3, 2}, {2, 3}}), 4);
  EXPECT_EQ(lattice_step({{5, 3}, {11, 3}, {5, 12}}), 3);
}

}  // namespace
}  // namespace leaf::solver
