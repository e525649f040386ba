// A fixture for tests that run leaf on the contest "c" of write_corridor_contest().
#pragma once

#include <gmock/gmock.h>

#include "judge/formats/json.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/process.hpp"

namespace leaf::testing {

class ContestTest : public ::testing::Test {
 protected:
  Outcome leaf(const std::vector<std::string>& arguments) const {
    return run_leaf(scratch, arguments);
  }

  void submit(const std::string& name, const std::string& bytes) const {
    scratch.write("c/submissions/" + name, bytes);
  }

  /// Runs a shell command in the scratch folder, to make files with the tools that people use.
  void shell(const std::string& command) const {
    const Outcome outcome = Process({"bash", "-ec", command}, scratch.root()).wait();
    ASSERT_EQ(outcome.exit_code, 0) << command << '\n' << outcome.err;
  }

  /// Keeps what was printed on standard error in `warnings`.
  Json standings() {
    const Outcome outcome = leaf({"score", "c", "--format", "json", "--messages"});
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    warnings = outcome.err;
    return Json::parse(outcome.out);
  }

  /// "RANK ENTRANT TOTAL" for each row.
  std::vector<std::string> ranking() {
    std::vector<std::string> rows;
    const Json json = standings();
    for (const Json& row : json["standings"]) {
      rows.push_back(row["rank"].dump() + ' ' + row["entrant"].get<std::string>() + ' ' +
                     row["total"].dump());
    }
    return rows;
  }

  /// What a command that must end with a judges' fault prints.
  std::string fault_of(const std::vector<std::string>& arguments) const {
    const Outcome outcome = leaf(arguments);
    EXPECT_EQ(outcome.exit_code, 2);
    return outcome.err;
  }

  Scratch scratch;
  std::string warnings;
};

}  // namespace leaf::testing
