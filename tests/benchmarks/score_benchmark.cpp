// `leaf score` on 200 entrants and ten full-size tests, in turns with `wc -w`; then on 2,000.
#include <benchmark/benchmark.h>

#include "tests/benchmarks/full_contest.hpp"
#include "tests/benchmarks/measuring.hpp"

namespace leaf::testing {
namespace {

void score_contest(benchmark::State& state) {
  const Scratch scratch;
  write_full_contest(scratch);
  const std::vector<std::string> files = add_entrants(scratch, 0, 200);
  const std::vector<std::string> command = {"score", "c", "--format", "json"};
  std::vector<double> ratios;
  std::vector<double> seconds;
  for ([[maybe_unused]] auto round : state) {
    seconds.push_back(must_succeed(run_leaf(scratch, command)).seconds);
    state.SetIterationTime(seconds.back());
    ratios.push_back(seconds.back() / word_count_seconds(scratch, files));
  }
  state.counters["of_wc"] = median(ratios);
  state.counters["peak_MB"] = peak_megabytes(scratch, command);
  add_entrants(scratch, 200, 2000);
  state.counters["tenfold"] = must_succeed(run_leaf(scratch, command)).seconds / median(seconds);
}

BENCHMARK(score_contest)->Iterations(3)->UseManualTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace leaf::testing
