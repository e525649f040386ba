#include <gtest/gtest.h>

#include "judge/blower/judging/yards.hpp"
#include "judge/contest/contest.hpp"
#include "judge/formats/json.hpp"
#include "reference_solver/solve.hpp"
#include "tests/support/shared_data.hpp"

namespace leaf::testing {
namespace {

void expect_proof(const Yard& yard, Length optimum, const std::string& name) {
  const Solution solution = solve(yard, exact_method, {{}, 2, {}});
  EXPECT_EQ(solution.moves(), optimum) << name;
  EXPECT_EQ(solution.lower_bound, optimum) << name;
}

TEST(KnownOptima, OfTheClosedYards) {
  int closed = 0;
  for (const CsvRow& row : read_csv(shared_path("yards/optima.csv"))) {
    if (row.at("lower_bound") == row.at("best_known")) {
      expect_proof(read_yard(shared_path("yards/" + row.at("file")), {}),
                   std::stoll(row.at("best_known")), row.at("file"));
      ++closed;
    }
  }
  EXPECT_GE(closed, 27);
}

TEST(KnownOptima, OfTheSmallYards) {
  std::istringstream lines(read_file(shared_path("yards/small.jsonl")));
  int count = 0;
  for (std::string line; std::getline(lines, line);) {
    const Json json = Json::parse(line);
    std::vector<Cell> piles;
    for (const Json& pile : json["piles"]) {
      piles.push_back({pile[0], pile[1]});
    }
    expect_proof(Yard(piles), json["optimum"], "line " + std::to_string(++count));
  }
  EXPECT_GE(count, 300);
}

TEST(KnownOptima, OfTheTsplibContest) {
  int count = 0;
  for (const CsvRow& row : read_csv(shared_path("tsplib/optima.csv"))) {
    if (row.at("file").starts_with("contest/")) {
      expect_proof(read_yard(shared_path("tsplib/" + row.at("file")), {}),
                   std::stoll(row.at("optimum")), row.at("file"));
      ++count;
    }
  }
  EXPECT_GE(count, 8);
}

}  // namespace
}  // namespace leaf::testing
