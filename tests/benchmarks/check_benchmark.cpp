// `leaf check` on a valid 85 MB file, in turns with `wc -w`.
#include <benchmark/benchmark.h>

#include <boost/filesystem/operations.hpp>

#include "generators/families/generate.hpp"
#include "judge/system/atomic_write.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"
#include "tests/benchmarks/measuring.hpp"

namespace leaf::testing {
namespace {

constexpr Length moves_in_85_megabytes = 5'400'000;

// Piles roam the yard in turn, `stride` cells at a time, and are gathered at the end. Each keeps
// to a row of its own, so none merge early and the map stays full.
void write_roaming_answer(const Scratch& scratch, int stride) {
  Random random(1);
  std::vector<Cell> piles;
  for (int row = 1; row <= 500; ++row) {
    piles.push_back({random.between(1, 1000), 2 * row});
  }
  scratch.write("in", canonical_text(Yard(piles)));
  std::vector<Walk> walks;
  for (Length moves = 0; moves < moves_in_85_megabytes - 250'000; moves += stride) {
    Cell& pile = piles[random.between(0, 499)];
    const bool goes_right =
        pile.x <= stride || (pile.x + stride <= 1000 && random.between(0, 1) == 0);
    walks.push_back({pile, {pile.x + (goes_right ? stride : -stride), pile.y}});
    pile = walks.back().to;
  }
  for (const Walk& walk : solver::solve_direct(piles)) {
    walks.push_back(walk);
  }
  MoveText text(std::move(walks));
  write_atomically(scratch.path("out"), text);
}

void check_large_file(benchmark::State& state) {
  const Scratch scratch;
  write_roaming_answer(scratch, static_cast<int>(state.range(0)));
  std::vector<double> ratios;
  for ([[maybe_unused]] auto round : state) {
    const Outcome outcome = must_succeed(run_leaf(scratch, {"check", "in", "out"}));
    state.SetIterationTime(outcome.seconds);
    ratios.push_back(outcome.seconds / word_count_seconds(scratch, {"out"}));
  }
  state.counters["of_wc"] = median(ratios);
  state.counters["peak_MB"] = peak_megabytes(scratch, {"check", "in", "out"});
  state.counters["file_MB"] =
      static_cast<double>(boost::filesystem::file_size(scratch.path("out"))) / 1e6;
}

BENCHMARK(check_large_file)
    ->ArgName("stride")
    ->Arg(400)
    ->Arg(1)
    ->Iterations(9)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace leaf::testing
