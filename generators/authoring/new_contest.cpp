#include "generators/authoring/new_contest.hpp"

#include <fmt/format.h>

#include <array>
#include <random>

#include "generators/random.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/contest/git.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/atomic_write.hpp"

namespace leaf {
namespace {

constexpr const char* starter_head =
    R"(# Run "leaf build" on this folder after any change, and "leaf verify" before the contest.
# Keep this file from contestants until the start: its seeds give the inputs away.
format: 1
title: {title}
{language}          # for contestants: "en" or "fr"
)";

constexpr const char* starter_options = R"(
# The other settings, with their defaults:
# compare_to: best      # who sets the best: entrants and reference, or only "entrants", "reference"
# keep: best            # of several attempts: each test's "best" or "last", or the "last-attempt"
# points: 10            # for each test; a test may give its own
# decimals: 3
# limits:
#   max_piles: 500
#   yard_size: 1000
#   max_file_size: 256 MiB
#
# Optional:
# timezone: Europe/Paris
# opens: 2026-03-01 09:00
# closes: 2026-03-01 14:00
# entrants:
#   team-1: The name to show
#   pupil-a: {name: Pupil A, also: [a@example.org], closes: 2026-03-01 15:00}
#   guest: {ranked: false}

# "leaf generate --list" names the families and their parameters. For a test of your own, write
# inputs/leaf.K.in, and give it no generator.
tests:
)";

struct StarterTest {
  const char* comment;
  const char* recipe;
};

// Each is proven within seconds on every seed that was tried; a large checkerboard would not be.
constexpr std::array<StarterTest, 10> starter_tests = {{
    {"Small enough to solve by hand", "dense, piles: 7, side: 12"},
    {"By hand, with patience", "dense, piles: 24, side: 30"},
    {"A spanning tree is at its worst", "traps, piles: 49"},
    {"Ties everywhere mislead greedy methods", "checker, piles: 60"},
    {"Junctions must be found between rows", "rows, piles: 120, rows: 20"},
    {"Crossing lines", "diagonals, piles: 200, blur: 12"},
    {"A lattice that is not quite one", "jitter, piles: 200, jitter: 45"},
    {"Two scales at once", "clusters, piles: 400"},
    {"Full size, at every scale", "fractal, piles: 500"},
    {"Full size, with no structure to use", "uniform, piles: 500"},
}};

}  // namespace

std::uint64_t random_seed() {
  std::random_device device;
  return std::uniform_int_distribution<std::uint64_t>()(device);
}

std::string starter_settings(std::uint64_t seed, Language language) {
  Random random(seed);
  std::string text = fill_in(
      starter_head, {{"title", translated(Text::task_title, language)},
                     {"language", language == Language::en ? "# language: en" : "language: fr"}});
  text += starter_options;
  int id = 0;
  for (const StarterTest& test : starter_tests) {
    text += fmt::format("  # {}\n  - id: {}\n    generator: {{family: {}, seed: {}}}\n",
                        test.comment, ++id, test.recipe, random.between(1, 999'999'999));
  }
  return text;
}

void create_contest(const ContestFolder& folder, std::uint64_t seed, Language language) {
  create_contest(folder, [&] { return starter_settings(seed, language); });
}

void create_contest(const ContestFolder& folder, const std::function<std::string()>& start) {
  if (entry_type(folder.settings()) != EntryType::absent) {
    throw JudgeError(located(folder.root().string(), 0,
                             "expected a new contest, found one with a contest.yaml already"));
  }
  const std::string settings = start();
  create_folders(folder.root());
  write_atomically(folder.settings(), settings);
  protect_line_ends(folder);
  create_folders(folder.submissions());
}

}  // namespace leaf
