#include <gmock/gmock.h>

#include <set>

#include "judge/blower/rules/explanation.hpp"
#include "tests/support/examples.hpp"

namespace leaf::testing {
namespace {

using ::testing::ElementsAre;

TEST(Judge, AcceptsTheTasksExample) {
  const Judgement judgement = judge_text(example_output);
  EXPECT_EQ(judgement.verdict(), Verdict::valid);
  EXPECT_EQ(judgement.moves, 8);
  EXPECT_EQ(judgement.empty_moves, 0);
  EXPECT_THAT(judgement.first_piles, ElementsAre(Cell{1, 2}));
  EXPECT_EQ(explain(judgement).message, "all piles gathered in 8 moves");
}

TEST(Judge, AnEmptyMoveCountsAndLeavesItsTargetAlone) {
  const Judgement judgement = judge_text(std::string("\n1 1 1 2\n9 9 9 8\n") + example_output);
  EXPECT_TRUE(judgement.is_valid());
  EXPECT_EQ(judgement.moves, 10);
  EXPECT_THAT(explain(judgement).hints,
              ElementsAre("2 moves from an empty cell, the first on line 2: such a move changes "
                          "nothing and still counts."));
}

TEST(Judge, MovesAfterTheGatheringAreCheckedAndCounted) {
  EXPECT_EQ(judge_text(example_output + std::string("1 2 1 1\n")).moves, 9);
  EXPECT_EQ(judge_text(example_output + std::string("1 2 0 2\n")).verdict(), Verdict::invalid_move);
}

TEST(Judge, TheFirstFaultDecides) {
  EXPECT_EQ(judge_text("1 1 3 3\noops\n").verdict(), Verdict::invalid_move);
  EXPECT_EQ(judge_text("1 1 1 2\noops\n1 1 3 3\n").verdict(), Verdict::malformed);
}

TEST(Judge, NamesTheFirstPilesLeft) {
  const Yard yard({{7, 1}, {6, 1}, {5, 1}, {4, 1}, {3, 1}, {2, 1}, {1, 1}});
  EXPECT_EQ(
      explain(judge_text("7 1 6 1\n", yard)).message,
      "expected one pile at the end, found 6: (1, 1), (2, 1), (3, 1), (4, 1), (5, 1) and 1 more");
  EXPECT_EQ(explain(judge_text(" \n\n")).message,
            "expected one pile at the end, found 4: the file holds no moves");
}

TEST(Judge, TheYardsEdgeIsInside) {
  const Yard yard({{1000, 1000}, {1000, 999}});
  EXPECT_TRUE(judge_text("1000 999 1000 1000\n", yard).is_valid());
  EXPECT_EQ(judge_text("1000 1000 1000 1001\n", yard).finding.fault, Fault::outside_yard);
}

struct NaiveReplay {
  std::set<Cell> piles;
  Length empty_moves = 0;

  void play(Cell from, Cell to) {
    if (piles.erase(from) == 1) {
      piles.insert(to);
    } else {
      ++empty_moves;
    }
  }
};

TEST(Judge, AgreesWithANaiveTwinOnRandomMoves) {
  Random random(1);
  int gathered = 0;
  for (int round = 0; round < 1500; ++round) {
    const int side = round % 50 == 0 ? 40 : random.between(2, 7);
    const Yard yard(random_piles(random, random.between(2, std::min(side * side, 500)), side));
    NaiveReplay twin{{yard.piles().begin(), yard.piles().end()}};
    const int moves = random.between(1, 12 * side * side);
    std::string text;
    for (int move = 0; move < moves; ++move) {
      const Cell from{random.between(1, side), random.between(1, side)};
      Cell to = from;
      int& coordinate = random.between(0, 1) == 0 ? to.x : to.y;
      coordinate += coordinate == 1 || (coordinate < side && random.between(0, 1) == 0) ? 1 : -1;
      twin.play(from, to);
      text += std::to_string(from.x) + ' ' + std::to_string(from.y) + ' ' + std::to_string(to.x) +
              ' ' + std::to_string(to.y) + '\n';
    }
    const Judgement judgement = judge_text(text, yard);
    ASSERT_EQ(judgement.moves, moves);
    ASSERT_EQ(judgement.empty_moves, twin.empty_moves);
    ASSERT_EQ(judgement.piles_left, twin.piles.size());
    ASSERT_TRUE(
        std::equal(judgement.first_piles.begin(), judgement.first_piles.end(), twin.piles.begin()));
    ASSERT_EQ(judgement.is_valid(), twin.piles.size() == 1);
    gathered += judgement.is_valid() ? 1 : 0;
  }
  EXPECT_GT(gathered, 100);
}

}  // namespace
}  // namespace leaf::testing
