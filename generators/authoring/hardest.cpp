#include "generators/authoring/hardest.hpp"

#include <algorithm>
#include <mutex>

#include "generators/families/generate.hpp"
#include "judge/system/parallel.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {

Trial hardest_seed(const Recipe& recipe, const Limits& limits, const SeedSearch& search,
                   const std::function<void(int done)>& on_progress) {
  std::vector<Trial> trials(search.tries);
  std::mutex mutex;
  int done = 0;
  parallel_for(trials.size(), search.threads, [&](std::size_t index) {
    Recipe variant = recipe;
    variant.seed += index;
    const Yard yard = generate(variant, limits);
    const Solution best = solve(yard, exact_method, {Deadline(search.time_limit), 1, {}});
    trials[index] = {variant.seed, solve(yard, search.yardstick).moves(), best.moves(),
                     best.is_optimal()};
    const std::scoped_lock lock(mutex);
    on_progress(++done);
  });
  return *std::ranges::max_element(trials, [](const Trial& a, const Trial& b) {
    return a.yardstick_moves * b.best_moves < b.yardstick_moves * a.best_moves;
  });
}

}  // namespace leaf
