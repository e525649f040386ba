// `leaf report` on 200 entrants and ten full-size tests, in turns with `leaf score`.
#include <benchmark/benchmark.h>

#include "tests/benchmarks/full_contest.hpp"
#include "tests/benchmarks/measuring.hpp"

namespace leaf::testing {
namespace {

void report_contest(benchmark::State& state) {
  const Scratch scratch;
  write_full_contest(scratch);
  double move_bytes = 0;
  for (const std::string& file : add_entrants(scratch, 200)) {
    move_bytes += static_cast<double>(boost::filesystem::file_size(scratch.path(file)));
  }
  std::vector<double> ratios;
  for ([[maybe_unused]] auto round : state) {
    scratch.remove("site");
    const double seconds = must_succeed(run_leaf(scratch, {"report", "c", "-o", "site"})).seconds;
    state.SetIterationTime(seconds);
    ratios.push_back(seconds / must_succeed(run_leaf(scratch, {"score", "c"})).seconds);
  }
  double site_bytes = 0;
  for (const auto& [name, bytes] : scratch.snapshot("site")) {
    site_bytes += static_cast<double>(bytes.size());
  }
  state.counters["of_score"] = median(ratios);
  state.counters["of_move_files"] = site_bytes / move_bytes;
}

BENCHMARK(report_contest)->Iterations(5)->UseManualTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace leaf::testing
