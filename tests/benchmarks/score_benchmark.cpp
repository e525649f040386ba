// `leaf score` on 200 entrants and ten full-size tests, in turns with `wc -w`, with 2,000 entrants
// and with `leaf copies`.
#include <benchmark/benchmark.h>

#include "tests/benchmarks/full_contest.hpp"
#include "tests/benchmarks/measuring.hpp"

namespace leaf::testing {
namespace {

void score_contest(benchmark::State& state) {
  const Scratch scratch;
  write_full_contest(scratch);
  const std::vector<std::string> files = add_entrants(scratch, 200);
  const Scratch tenfold;
  write_full_contest(tenfold);
  add_entrants(tenfold, 2000);
  const std::vector<std::string> command = {"score", "c", "--format", "json"};
  std::vector<double> ratios;
  std::vector<double> growth;
  for ([[maybe_unused]] auto round : state) {
    // The mean of ten runs, so that both sides load the machine for equally long.
    double seconds = 0;
    for (int run = 0; run < 10; ++run) {
      seconds += must_succeed(run_leaf(scratch, command)).seconds / 10;
    }
    state.SetIterationTime(seconds);
    growth.push_back(must_succeed(run_leaf(tenfold, command)).seconds / seconds);
    ratios.push_back(seconds / word_count_seconds(scratch, files));
  }
  state.counters["of_wc"] = median(ratios);
  state.counters["peak_MB"] = peak_megabytes(scratch, command);
  state.counters["tenfold"] = median(growth);
}

void find_copies(benchmark::State& state) {
  const Scratch scratch;
  write_full_contest(scratch);
  add_entrants(scratch, 200);
  std::vector<double> ratios;
  for ([[maybe_unused]] auto round : state) {
    const double seconds = must_succeed(run_leaf(scratch, {"copies", "c", "--json"})).seconds;
    state.SetIterationTime(seconds);
    ratios.push_back(seconds /
                     must_succeed(run_leaf(scratch, {"score", "c", "--format", "json"})).seconds);
  }
  state.counters["of_score"] = median(ratios);
}

BENCHMARK(find_copies)->Iterations(7)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(score_contest)->Iterations(3)->UseManualTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace leaf::testing
