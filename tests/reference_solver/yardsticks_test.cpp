#include "reference_solver/yardsticks/yardsticks.hpp"

#include <gtest/gtest.h>

#include "reference_solver/geometry/spanning_tree.hpp"
#include "reference_solver/move_text.hpp"
#include "tests/support/examples.hpp"

namespace leaf::solver {
namespace {

using namespace leaf::testing;

TEST(Yardsticks, DifferOnACross) {
  const std::vector<Cell> cross = {{1, 6}, {11, 6}, {6, 1}, {6, 11}, {6, 12}};
  EXPECT_EQ(total_length(solve_direct(cross)), 26);
  EXPECT_EQ(total_length(solve_spanning_tree(cross)), 31);
  EXPECT_EQ(total_length(solve_one_steiner(cross)), 21);
}

TEST(Yardsticks, AreValidAndMakeNoEmptyMove) {
  Random random(6);
  for (int round = 0; round < 500; ++round) {
    const int count = random.between(2, 36);
    const Yard yard(random_piles(random, count, random.between(6, 30)));
    for (const auto method : {solve_direct, solve_spanning_tree, solve_one_steiner}) {
      MoveText text(method(yard.piles()));
      const Judgement judgement = judge(yard, text);
      ASSERT_TRUE(judgement.is_valid());
      ASSERT_EQ(judgement.empty_moves, 0);
    }
    ASSERT_LE(total_length(solve_one_steiner(yard.piles())),
              total_length(minimum_spanning_tree(yard.piles())));
  }
}

}  // namespace
}  // namespace leaf::solver
