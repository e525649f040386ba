#include "reference_solver/scheduling/fork_join.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_invoke.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <utility>

namespace leaf::solver {
namespace {

thread_local bool is_parallel = false;

class ParallelScope {
 public:
  explicit ParallelScope(bool allows_threads)
      : before_(std::exchange(is_parallel, allows_threads)) {}
  ParallelScope(const ParallelScope&) = delete;
  ParallelScope& operator=(const ParallelScope&) = delete;
  ~ParallelScope() { is_parallel = before_; }

 private:
  bool before_;
};

auto in_parallel_scope(const std::function<void()>& job) {
  return [&job] {
    const ParallelScope scope(true);
    job();
  };
}

}  // namespace

void with_threads(int threads, const std::function<void()>& work) {
  // Asked for more threads than processors, oneTBB prints a warning.
  threads = threads > 1 ? std::min(threads, tbb::info::default_concurrency()) : 1;
  if (threads > 1) {
    tbb::task_arena(threads).execute(in_parallel_scope(work));
    return;
  }
  const ParallelScope scope(false);
  work();
}

void fork_join(std::size_t count, const std::function<void(std::size_t)>& job) {
  if (!is_parallel || count < 2) {
    for (std::size_t index = 0; index < count; ++index) {
      job(index);
    }
    return;
  }
  const auto run = [&](std::size_t index) {
    const ParallelScope scope(true);
    job(index);
  };
  tbb::parallel_for(std::size_t{0}, count, run, tbb::simple_partitioner());
}

void fork_join_ranges(std::size_t count, std::size_t size,
                      const std::function<void(std::size_t, std::size_t)>& job) {
  fork_join((count + size - 1) / size,
            [&](std::size_t range) { job(range * size, std::min(count, (range + 1) * size)); });
}

void parallel_invoke(const std::function<void()>& own, const std::function<void()>& other) {
  if (is_parallel) {
    // The last one is run by the caller.
    tbb::parallel_invoke(in_parallel_scope(other), own);
  } else {
    own();
    other();
  }
}

}  // namespace leaf::solver
