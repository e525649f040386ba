#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "judge/formats/json.hpp"
#include "tests/support/examples.hpp"
#include "tests/support/process.hpp"

namespace leaf::testing {
namespace {

TEST(SolveCommand, WritesMovesToAFileOrToStandardOutput) {
  const Scratch scratch;
  const Outcome piped = run_leaf(scratch, {"solve", "-"}, example_input);
  EXPECT_EQ(judge_text(piped.out).moves, 8);
  EXPECT_TRUE(judge_text(piped.out).is_valid());
  const Outcome filed = run_leaf(scratch, {"solve", "-", "-o", "out", "--json"}, example_input);
  EXPECT_EQ(Json::parse(filed.out)["moves"], 8);
  EXPECT_EQ(scratch.read("out"), piped.out);
}

TEST(SolveCommand, AYardstickClaimsNoProofThatItLacks) {
  const Scratch scratch;
  const Json json = Json::parse(
      run_leaf(scratch, {"solve", "-", "--method", "spanning-tree", "--json"}, example_input).out);
  EXPECT_EQ(json["moves"], 9);
  EXPECT_EQ(json["optimal"], false);
}

TEST(SolveCommand, NeverOverwritesItsInput) {
  const Scratch scratch;
  scratch.write("in", example_input);
  EXPECT_EQ(run_leaf(scratch, {"solve", "in", "-o", "./in"}).exit_code, 2);
  EXPECT_EQ(scratch.read("in"), example_input);
}

// A checkerboard this large is far beyond a quick proof.
Yard hard_yard() {
  std::vector<Cell> piles;
  Random random(7);
  for (int x = 1; x <= 60; ++x) {
    for (int y = 1 + x % 2; y <= 60; y += 2) {
      if (random.between(0, 9) > 0) {
        piles.push_back({x, y});
      }
    }
  }
  return Yard(piles, {2000});
}

void expect_honest_answer(const Scratch& scratch, const Outcome& outcome) {
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  const Json json = Json::parse(outcome.out);
  const Judgement judgement = judge_text(scratch.read("out"), hard_yard());
  EXPECT_TRUE(judgement.is_valid());
  EXPECT_EQ(json["moves"], judgement.moves);
  EXPECT_EQ(json["optimal"], false);
  EXPECT_EQ(json["gap"], judgement.moves - json["lower_bound"].get<Length>());
  EXPECT_GT(json["gap"], 0);
}

TEST(SolveCommand, AnyTimeLimitGivesAValidAnswer) {
  const Scratch scratch;
  scratch.write("in", canonical_text(hard_yard()));
  for (const char* limit : {"0", "0.02", "0.3"}) {
    expect_honest_answer(
        scratch, run_leaf(scratch, {"solve", "in", "-o", "out", "--json", "--max-piles", "2000",
                                    "--time-limit", limit}));
  }
}

bool catches_interrupts(const Process& process) {
  const std::string status = read_file("/proc/" + std::to_string(process.id()) + "/status");
  return (std::stoull(status.substr(status.find("SigCgt:") + 7), nullptr, 16) >> (SIGINT - 1) &
          1U) != 0;
}

TEST(SolveCommand, ControlCWritesTheBestSoFar) {
  const Scratch scratch;
  scratch.write("in", canonical_text(hard_yard()));
  Process solver({leaf_program(), "solve", "in", "-o", "out", "--json", "--max-piles", "2000",
                  "--time-limit", "100000"},
                 scratch.root());
  while (!catches_interrupts(solver)) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  solver.signal(SIGINT);
  expect_honest_answer(scratch, solver.wait());
}

}  // namespace
}  // namespace leaf::testing
