#include "reference_solver/shared_work.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_invoke.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <utility>

#include "judge/system/parallel.hpp"

namespace leaf {
namespace {

thread_local bool has_company = false;

class Company {
 public:
  explicit Company(bool is_present) : before_(std::exchange(has_company, is_present)) {}
  Company(const Company&) = delete;
  Company& operator=(const Company&) = delete;
  ~Company() { has_company = before_; }

 private:
  bool before_;
};

auto in_company(const std::function<void()>& job) {
  return [&job] {
    const Company company(true);
    job();
  };
}

}  // namespace

void with_threads(int threads, const std::function<void()>& work) {
  // Asked for more threads than processors, oneTBB prints a warning.
  threads = std::min(threads, available_threads());
  if (threads > 1) {
    tbb::task_arena(threads).execute(in_company(work));
    return;
  }
  const Company company(false);
  work();
}

void share_out(std::size_t count, const std::function<void(std::size_t)>& job) {
  if (!has_company || count < 2) {
    for (std::size_t index = 0; index < count; ++index) {
      job(index);
    }
    return;
  }
  const auto run = [&](std::size_t index) {
    const Company company(true);
    job(index);
  };
  tbb::parallel_for(std::size_t{0}, count, run, tbb::simple_partitioner());
}

void share_out_ranges(std::size_t count, std::size_t size,
                      const std::function<void(std::size_t, std::size_t)>& job) {
  share_out((count + size - 1) / size,
            [&](std::size_t range) { job(range * size, std::min(count, (range + 1) * size)); });
}

void side_by_side(const std::function<void()>& own, const std::function<void()>& other) {
  if (has_company) {
    // The last one is run by the caller.
    tbb::parallel_invoke(in_company(other), own);
  } else {
    own();
    other();
  }
}

}  // namespace leaf
