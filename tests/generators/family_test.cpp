#include "generators/family.hpp"

#include <gmock/gmock.h>

#include "judge/system/sha256.hpp"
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
      {"uniform", "7effe6ff145579bf"},
      {"clusters", "dfc17df37231c1d6"},
  };
  for (const Family& family : families()) {
    const std::string text = canonical_text(generate({family.name, 500, 1, {}}, {})) +
                             canonical_text(generate({family.name, 37, 99, {}}, {500, 300}));
    EXPECT_EQ(sha256(text).substr(0, 16), pinned.at(family.name)) << family.name;
  }
}

TEST(Families, CanFillTheWholeYard) {
  EXPECT_EQ(generate({"uniform", 100, 1, {}}, {500, 10}).piles().size(), 100U);
  EXPECT_EQ(generate({"clusters", 100, 1, {}}, {500, 10}).piles().size(), 100U);
}

TEST(Families, RefuseWhatCannotBeDone) {
  const auto refusal = [](const Recipe& recipe, int side) {
    return error_of([&] { generate(recipe, {500, side}); });
  };
  EXPECT_EQ(refusal({"uniform", 500, 1, {}}, 10),
            "expected at most 100 piles in a 10 x 10 yard, found 500");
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
