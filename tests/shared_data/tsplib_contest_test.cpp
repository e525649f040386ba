#include <gtest/gtest.h>

#include <boost/filesystem/operations.hpp>
#include <cstdlib>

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

TEST(TsplibContest, HasTheSameTotalsAsATaskWithItsOwnChecker) {
  const Scratch scratch;
  namespace fs = boost::filesystem;
  fs::copy(shared_path("tsplib/contest"), scratch.path("c"), fs::copy_options::recursive);
  setenv("XDG_CACHE_HOME", scratch.path("cache").c_str(), 1);
  const auto totals = [&] {
    const Outcome outcome = run_leaf(scratch, {"score", "c", "--format", "json"});
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    std::map<std::string, std::string> by_entrant;
    const Json json = Json::parse(outcome.out);
    for (const Json& row : json["standings"]) {
      by_entrant[row["entrant"]] = row["total"].dump();
    }
    return by_entrant;
  };
  const std::map<std::string, std::string> built_in = totals();
  ASSERT_FALSE(built_in.empty());
  fs::create_directory(scratch.path("c/task"));
  fs::copy_file(fs::read_symlink("/proc/self/exe").parent_path() / "leaf-checker",
                scratch.path("c/task/leaf-checker"));
  scratch.write("c/contest.yaml", R"yaml(format: 1
title: The same
task:
  checker: [./leaf-checker, --protocol, testlib]
  protocol: testlib
  goal: min
  value: 'gathered in (\d+)'
  score: {curve: [[1, 100], [1.1, 50], [2, 10]]}
)yaml");
  EXPECT_EQ(totals(), built_in);
}

}  // namespace
}  // namespace leaf::testing
