#include <gtest/gtest.h>

#include "generators/families/generate.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/candidates/hwang_trees.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/solve.hpp"
#include "tests/support/dreyfus_wagner.hpp"
#include "tests/support/examples.hpp"

namespace leaf::solver {
namespace {

using namespace leaf::testing;

Length proven_optimum(const std::vector<Cell>& piles) {
  const Solution solution = solve(Yard(piles));
  EXPECT_TRUE(solution.is_optimal());
  return solution.moves();
}

std::string text_of(const Solution& solution) {
  MoveText text(solution.walks);
  return read_all(text, "moves", max_input_size);
}

// Crowded squares, and the cells of one colour of a checkerboard, where every distance ties.
std::vector<Cell> tied_yard(Random& random, int count) {
  const int side = random.between(count > 8 ? 6 : 4, 11);
  std::vector<Cell> piles = random_piles(random, count, side);
  if (random.between(0, 2) == 0) {
    for (Cell& pile : piles) {
      pile.x += (pile.x + pile.y) % 2;
    }
    std::sort(piles.begin(), piles.end());
    piles.erase(std::unique(piles.begin(), piles.end()), piles.end());
  }
  return piles;
}

TEST(Exact, AgreesWithDreyfusWagnerOnTinyYardsFullOfTies) {
  Random random(10);
  for (int round = 0; round < 5000; ++round) {
    const std::vector<Cell> piles = tied_yard(random, round % 500 == 0 ? 13 : random.between(3, 9));
    ASSERT_EQ(proven_optimum(piles), dreyfus_wagner(piles)) << canonical_text(Yard(piles));
  }
}

// Each geometric rule only discards trees, so an optimum that survives a stage survives each of its
// rules alone. Nothing but the plain dynamic program chooses among the trees here.
TEST(Candidates, HoldTheOptimumAfterEachStage) {
  Random random(11);
  std::size_t replaced = 0;
  for (int round = 0; round < 2000; ++round) {
    const std::vector<Cell> piles =
        round % 2 == 0 ? tied_yard(random, random.between(4, 9)) : random_piles(random, 8, 20);
    const Length optimum = dreyfus_wagner(piles);
    const Bottlenecks bottlenecks(minimum_spanning_tree(piles));
    std::vector<FullTree> grown = grow_hwang_trees(piles, bottlenecks, piles.size(), {}).value();
    for (const Edge& edge : bottlenecks.tree()) {
      grown.push_back({{edge.a, edge.b}, {}, edge.length});
    }
    const std::vector<FullTree> kept = candidate_trees(piles, {}).value();
    ASSERT_EQ(tiny_tree(hypergraph_of(grown, piles, 1)).cost, optimum)
        << canonical_text(Yard(piles));
    ASSERT_EQ(tiny_tree(hypergraph_of(kept, piles, 1)).cost, optimum)
        << canonical_text(Yard(piles));
    replaced += grown.size() - kept.size();
  }
  EXPECT_GT(replaced, 500U);
}

TEST(Exact, TheOptimumIgnoresSymmetryShiftScaleAndOrder) {
  Random random(12);
  for (int round = 0; round < 30; ++round) {
    const int side = round % 2 == 0 ? 14 : 100;
    std::vector<Cell> piles = random_piles(random, random.between(20, 60), side);
    const Length optimum = proven_optimum(piles);
    for (int symmetry = 1; symmetry <= 8; ++symmetry) {
      for (Cell& pile : piles) {
        pile = symmetry % 2 == 0 ? Cell{pile.y, pile.x} : Cell{side + 1 - pile.x, pile.y};
      }
      ASSERT_EQ(proven_optimum(piles), optimum);
    }
    random.shuffle(piles);
    ASSERT_EQ(proven_optimum(piles), optimum);
    for (Cell& pile : piles) {
      pile = {pile.x + 17, pile.y + 3};
    }
    ASSERT_EQ(proven_optimum(piles), optimum);
    for (Cell& pile : piles) {
      pile = {pile.x * 7, pile.y * 7};
    }
    ASSERT_EQ(proven_optimum(piles), 7 * optimum);
  }
}

TEST(Exact, ProvesAStripOfCheckerboard) {
  std::vector<Cell> piles;
  for (int cell = 0; cell < 5 * 17; cell += 2) {
    piles.push_back({1 + cell % 5, 1 + cell / 5});
  }
  EXPECT_EQ(proven_optimum(piles), 60);
}

TEST(Exact, WritesTheSameBytesOnAnyNumberOfThreads) {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    const Yard yard = generate({"uniform", 250, seed, {}}, {});
    const auto text_with = [&](int threads) {
      return text_of(solve(yard, exact_method, {{}, threads, {}}));
    };
    const std::string alone = text_with(1);
    EXPECT_TRUE(text_with(2) == alone);
    EXPECT_TRUE(text_with(5) == alone);
  }
}

// On these, cuts raise the bound so slowly that branching starts beside them. The optima are
// GeoSteiner's.
TEST(Exact, ProvesYardsWithASlowRoot) {
  for (const auto& [family, seed, optimum] : {std::tuple("clusters", 2U, 4560),
                                              {"clusters", 27U, 3936},
                                              {"diagonals", 22U, 6225},
                                              {"jitter", 16U, 12349},
                                              {"rings", 58U, 7220},
                                              {"uniform", 18U, 10262}}) {
    const Yard yard = generate({family, 200, seed, {}}, {});
    const Solution alone = solve(yard);
    EXPECT_EQ(alone.moves(), optimum) << family;
    EXPECT_EQ(alone.lower_bound, optimum) << family;
    EXPECT_TRUE(text_of(solve(yard, exact_method, {{}, 2, {}})) == text_of(alone)) << family;
  }
}

TEST(Exact, ProgressNeverCrossesTheOptimum) {
  std::vector<std::pair<Length, Length>> reports;
  const auto record = [&](Length moves, Length bound) { reports.emplace_back(moves, bound); };
  const Length optimum =
      solve(generate({"uniform", 300, 1, {}}, {}), exact_method, {{}, 1, record}).moves();
  ASSERT_GT(reports.size(), 2U);
  for (const auto& [moves, bound] : reports) {
    EXPECT_GE(moves, optimum);
    EXPECT_LE(bound, optimum);
  }
}

}  // namespace
}  // namespace leaf::solver
