#include "judge/blower/rules/pile_map.hpp"

#include <gtest/gtest.h>

#include <set>

#include "generators/random.hpp"

namespace leaf::testing {
namespace {

TEST(PileMap, AgreesWithASetThroughManyCollisions) {
  Random random(3);
  PileMap map(4000);
  std::set<Cell> twin;
  for (int step = 0; step < 200'000; ++step) {
    const Cell cell{random.between(1, 80), random.between(99'951, 100'000)};
    const bool was_there = twin.erase(cell) == 1;
    ASSERT_EQ(map.erase(cell), was_there);
    if (random.between(0, 4) > 0) {
      map.insert(cell);
      twin.insert(cell);
    }
  }
  const std::vector<Cell> cells = map.cells();
  EXPECT_EQ(map.size(), twin.size());
  EXPECT_TRUE(std::set<Cell>(cells.begin(), cells.end()) == twin);
}

}  // namespace
}  // namespace leaf::testing
