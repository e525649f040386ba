#include <gmock/gmock.h>

#include <set>

#include "generators/families/generate.hpp"
#include "judge/system/sha256.hpp"
#include "reference_solver/solve.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/process.hpp"

namespace leaf::testing {
namespace {

TEST(Random, IsSplitMix64) {
  Random random(0);
  EXPECT_EQ(random.next(), 0xE220'A839'7B1D'CDAFU);
  EXPECT_EQ(random.next(), 0x6E78'9E6A'A1B9'65F4U);
}

// Released bytes never change. A new family adds a row; no row is ever edited.
TEST(Families, KeepTheirBytes) {
  const std::map<std::string, std::string> pinned = {
      {"uniform", "7effe6ff145579bf"},   {"clusters", "dfc17df37231c1d6"},
      {"dense", "6999a26ceea6a94a"},     {"holes", "d98fd4574086748d"},
      {"jitter", "b223a718028a3f93"},    {"checker", "59d1a3f813fb7a46"},
      {"rings", "ed39f5fe495e181d"},     {"diagonals", "01e619451504e304"},
      {"rows", "b7056e92068bfb12"},      {"fractal", "679e900abd7f73b3"},
      {"traps", "3320cdfd501bdfbc"},     {"pair", "9bd5bb78203f8348"},
      {"line", "9cf7527d141867bf"},      {"borders", "0a9a7eb611e01263"},
      {"lattice", "7eeba7a5235b16ac"},   {"tiling", "02f50a16d297002c"},
      {"sunflower", "0d849e447d033aa1"},
  };
  for (const Family& family : families()) {
    const std::string text = canonical_text(generate({family.name, 0, 1, {}}, {})) +
                             canonical_text(generate({family.name, 0, 99, {}}, {37, 300}));
    EXPECT_EQ(sha256(text).substr(0, 16), pinned.at(family.name)) << family.name;
  }
}

TEST(Families, CanFillTheWholeYard) {
  EXPECT_EQ(generate({"uniform", 100, 1, {}}, {500, 10}).piles().size(), 100U);
  EXPECT_EQ(generate({"clusters", 100, 1, {}}, {500, 10}).piles().size(), 100U);
}

TEST(Families, GiveALegalYardOrRefuseAtAnySize) {
  Random random(30);
  for (const Family& family : families()) {
    int made = 0;
    for (int round = 0; round < 60; ++round) {
      const Limits limits{random.between(2, 60), round == 0 ? 100'000 : random.between(2, 40)};
      Recipe recipe{family.name, 0, random.next(), {}};
      for (const Parameter& parameter : family.parameters) {
        recipe.parameters[parameter.name] =
            random.pick(std::vector{parameter.least, parameter.fallback, parameter.most});
        // Vectors as long as the yard leave no room for a lattice.
        if (parameter.least < 0 && round % 4 != 0) {
          recipe.parameters[parameter.name] = random.between(-2, 2);
        }
      }
      const std::string error = error_of([&] { generate(recipe, limits); });
      ASSERT_THAT(error, ::testing::AnyOf("no error", ::testing::StartsWith("expected at most"),
                                          ::testing::EndsWith("found them on one line")))
          << family.name;
      made += error == "no error" ? 1 : 0;
    }
    EXPECT_GT(made, 10) << family.name;
  }
}

TEST(Families, ALatticeIsTheSumsOfAnyTwoVectors) {
  Random random(31);
  for (int round = 0; round < 200; ++round) {
    const Cell a{random.between(-9, 9), random.between(-9, 9)};
    const Cell b{random.between(-9, 9), random.between(-9, 9)};
    const int area = a.x * b.y - a.y * b.x;
    if (area == 0) {
      continue;
    }
    const Yard yard =
        generate({"lattice", 200, 1, {{"ax", a.x}, {"ay", a.y}, {"bx", b.x}, {"by", b.y}}}, {});
    int reach = 0;
    for (const Cell pile : yard.piles()) {
      reach = std::max({reach, std::abs(pile.x - 500), std::abs(pile.y - 500)});
    }
    // Within the outermost ring, every sum is a pile, and no other cell is.
    const std::set<Cell> piles(yard.piles().begin(), yard.piles().end());
    for (int x = 1 - reach; x < reach; ++x) {
      for (int y = 1 - reach; y < reach; ++y) {
        ASSERT_EQ(piles.contains({500 + x, 500 + y}),
                  (x * b.y - y * b.x) % area == 0 && (a.x * y - a.y * x) % area == 0);
      }
    }
  }
}

TEST(Families, TrapsReachTheWorstCaseOfASpanningTree) {
  const Yard yard = generate({"traps", 100, 1, {{"jitter", 0}}}, {});
  EXPECT_EQ(2 * solve(yard, "spanning-tree").moves(), 3 * solve(yard).moves());
}

TEST(GenerateCommand, KeepsTheHardestSeed) {
  std::uint64_t hardest = 0;
  double worst = 0;
  for (std::uint64_t seed = 5; seed < 15; ++seed) {
    const Yard yard = generate({"uniform", 12, seed, {}}, {});
    const double ratio = static_cast<double>(solve(yard, "spanning-tree").moves()) /
                         static_cast<double>(solve(yard).moves());
    hardest = ratio > worst ? seed : hardest;
    worst = std::max(worst, ratio);
  }
  const Outcome outcome =
      run_leaf(Scratch(), {"generate", "uniform", "--piles", "12", "--seed", "5", "--hardest-of",
                           "10", "--method", "spanning-tree"});
  EXPECT_EQ(outcome.out, canonical_text(generate({"uniform", 12, hardest, {}}, {})));
  EXPECT_THAT(outcome.err, ::testing::StartsWith("seed " + std::to_string(hardest) + ": "));
}

TEST(Families, RefuseWhatCannotBeDone) {
  const auto refusal = [](const Recipe& recipe, int side) {
    return error_of([&] { generate(recipe, {500, side}); });
  };
  EXPECT_EQ(refusal({"uniform", 500, 1, {}}, 10),
            "expected at most 100 piles in a 10 x 10 yard, found 500");
  EXPECT_EQ(refusal({"dense", 500, 1, {{"side", 10}}}, 1000),
            "expected at most 100 piles in a 10 x 10 square, found 500");
  EXPECT_EQ(refusal({"uniform", 501, 1, {}}, 1000), "expected 2 to 500 piles, found 501");
  EXPECT_EQ(refusal({"clusters", 9, 1, {{"spread", 0}}}, 1000),
            "expected spread from 1 to 100, found 0");
  EXPECT_EQ(refusal({"clusters", 9, 1, {{"size", 3}}}, 1000),
            "expected a parameter of clusters (clusters or spread), found \"size\"");
}

TEST(GenerateCommand, PassesOnItsArguments) {
  const Scratch scratch;
  const Outcome outcome = run_leaf(scratch, {"generate", "-p", "spread=5", "clusters", "--piles",
                                             "20", "--seed", "010", "--param", "clusters=2"});
  EXPECT_EQ(outcome.out,
            canonical_text(generate({"clusters", 20, 10, {{"spread", 5}, {"clusters", 2}}}, {})));
  EXPECT_EQ(run_leaf(scratch, {"generate", "uniform", "--seed", "-1"}).exit_code, 2);
  EXPECT_THAT(run_leaf(scratch, {"generate", "--list"}).out, ::testing::HasSubstr("spread=12"));
}

}  // namespace
}  // namespace leaf::testing
