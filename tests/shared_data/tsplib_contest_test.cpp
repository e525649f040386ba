#include <gtest/gtest.h>

#include "judge/formats/json.hpp"
#include "tests/support/process.hpp"
#include "tests/support/shared_data.hpp"

namespace leaf::testing {
namespace {

TEST(TsplibContest, AgreesWithEveryExpectedRow) {
  const Outcome outcome =
      run_leaf(Scratch(), {"score", shared_path("tsplib/contest").string(), "--format", "json"});
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  const Json json = Json::parse(outcome.out);
  std::map<std::string, Json> results;
  for (const Json& row : json["standings"]) {
    for (std::size_t test = 0; test < row["tests"].size(); ++test) {
      Json result = row["tests"][test];
      result["best"] = json["tests"][test]["best"];
      results[row["entrant"].get<std::string>() + ' ' + result["id"].dump()] = result;
    }
  }
  const std::vector<CsvRow> expected = read_csv(shared_path("tsplib/expected.csv"));
  ASSERT_FALSE(expected.empty());
  ASSERT_EQ(results.size(), expected.size());
  for (const CsvRow& row : expected) {
    const std::string key = row.at("entrant") + ' ' + row.at("test");
    const Json& result = results.at(key);
    EXPECT_EQ(result["verdict"], row.at("verdict")) << key;
    EXPECT_EQ(result["moves"].dump(), row.at("moves").empty() ? "null" : row.at("moves")) << key;
    EXPECT_EQ(result["best"].dump(), row.at("best")) << key;
    EXPECT_EQ(result["points"], Json::parse(row.at("points"))) << key;
  }
}

}  // namespace
}  // namespace leaf::testing
