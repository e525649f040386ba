// The whole search with tiny limits, on patterns whose optima are known. No bound may ever exceed
// one. Most runs withhold their trees until they are proven, as an optimal tree would hide a bound
// that is too high.
#include <gtest/gtest.h>

#include "generators/families/generate.hpp"
#include "judge/system/files.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/yard_search.hpp"
#include "tests/support/tiny_tuning.hpp"

namespace leaf::solver {
namespace {

struct Pattern {
  const char* family;
  int piles;
  std::uint64_t seed;
  /// GeoSteiner 5.3's.
  Length optimum;
};

const std::vector<Pattern> patterns = {
    {"lattice", 60, 9, 1611}, {"sunflower", 60, 1, 6361}, {"lattice", 60, 3, 874},
    {"checker", 60, 9, 6806}, {"sunflower", 60, 9, 6348}, {"lattice", 60, 6, 714},
    {"tiling", 60, 1, 204},   {"checker", 60, 1, 7055},   {"sunflower", 60, 6, 6412},
};

std::vector<Cell> piles_of(const Pattern& pattern) {
  return generate({pattern.family, pattern.piles, pattern.seed, {}}, {}).piles();
}

Tuning tiny_yard_tuning(Random& random, int round) {
  Tuning tuning = tiny_tuning(random);
  if (random.between(0, 2) > 0) {
    tuning.kept_piles = {random.between(0, 2500), 0};
  }
  // Either leaves little else to search.
  if (round % 20 == 1) {
    tuning.grown_piles = {random.between(0, 1000), 0};
  } else if (round % 20 == 11) {
    tuning.kept_piles = {0, 0};
    tuning.most_links = random.between(0, 2000);
  }
  return tuning;
}

// Stops as a deadline would, once it has made so many reports or reached so many caps.
Solution search_for_a_while(const Pattern& pattern, Context context, int reports, int caps) {
  std::atomic<bool> is_interrupted = false;
  context.deadline = Deadline(1e6, &is_interrupted);
  context.on_cap = [&, record = context.on_cap](Cap cap) {
    record(cap);
    is_interrupted = is_interrupted || --caps == 0;
  };
  const std::vector<Cell> piles = piles_of(pattern);
  return YardSearch(piles, context,
                    [&](Length moves, Length bound) {
                      EXPECT_GE(moves, pattern.optimum);
                      EXPECT_LE(bound, pattern.optimum);
                      is_interrupted = is_interrupted || --reports == 0;
                    })
      .run();
}

TEST(Witness, NoBoundExceedsAKnownOptimumAtAnyCap) {
  Random random(60);
  ReachedCaps reached;
  int proven = 0;
  for (int round = 0; round < 90 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Pattern& pattern = patterns[round % patterns.size()];
    const Context context{{}, tiny_yard_tuning(random, round), reached.recorder()};
    const int caps = round % 5 == 0 ? 1 << random.between(0, 10) : 1'000'000;
    const Solution solution = search_for_a_while(pattern, context, 30, caps);
    EXPECT_GE(solution.moves(), pattern.optimum);
    EXPECT_LE(solution.lower_bound, pattern.optimum);
    proven += solution.is_optimal() ? 1 : 0;
  }
  reached.expect_all();
  EXPECT_GT(proven, 15);
}

TEST(Witness, PricingAndSweepsGiveTheSameBytesOnTwoThreads) {
  for (const Pattern& pattern : std::span(patterns).first(3)) {
    const std::vector<Cell> piles = piles_of(pattern);
    ReachedCaps reached;
    Context context{{}, {}, reached.recorder()};
    context.tuning.most_stalled_rounds = 0;
    context.tuning.short_sizes = {4, 4};
    context.tuning.combs_per_root = 2;
    context.tuning.work_before_sweeps = {0, 0};
    context.tuning.first_width = 16;
    const auto text_with = [&](int threads) {
      YardSearch search(piles, context);
      with_threads(threads, [&] { search.search_by_pricing(4); });
      MoveText text(search.solution().walks);
      return read_all(text, "moves", 1'000'000);
    };
    EXPECT_TRUE(text_with(1) == text_with(2)) << pattern.seed;
    reached.expect({Cap::combs_per_root, Cap::beam_width});
  }
}

}  // namespace
}  // namespace leaf::solver
