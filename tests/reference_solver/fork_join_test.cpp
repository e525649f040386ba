#include "reference_solver/scheduling/fork_join.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <thread>

#include "judge/system/parallel.hpp"

namespace leaf::solver {
namespace {

TEST(ForkJoin, RunsEachNestedJobOnce) {
  for (const int threads : {1, 2, 64}) {
    std::vector<int> runs(2000);
    const auto count_from = [&](std::size_t start) {
      fork_join_ranges(1000, 7, [&](std::size_t first, std::size_t end) {
        fork_join(end - first, [&](std::size_t index) { ++runs[start + first + index]; });
      });
    };
    with_threads(threads,
                 [&] { parallel_invoke([&] { count_from(0); }, [&] { count_from(1000); }); });
    EXPECT_EQ(runs, std::vector<int>(2000, 1));
  }
}

TEST(ForkJoin, OneThreadKeepsEveryJobToItself) {
  std::vector<std::thread::id> runners(200);
  const auto note_runners = [&] {
    fork_join(runners.size(), [&](std::size_t index) {
      std::this_thread::sleep_for(std::chrono::microseconds(50));
      runners[index] = std::this_thread::get_id();
    });
    EXPECT_EQ(runners, std::vector(runners.size(), std::this_thread::get_id()));
  };
  with_threads(2, [&] { with_threads(1, note_runners); });
  note_runners();
}

TEST(ForkJoin, OneThreadRunsItsOwnJobFirst) {
  std::string order;
  with_threads(1, [&] { parallel_invoke([&] { order += "own"; }, [&] { order += " other"; }); });
  EXPECT_EQ(order, "own other");
}

TEST(ForkJoin, ASecondThreadTakesTheOtherJob) {
  if (available_threads() < 2) {
    GTEST_SKIP() << "there is one processor";
  }
  std::atomic<bool> has_run = false;
  std::thread::id runner;
  const auto other = [&] {
    runner = std::this_thread::get_id();
    has_run = true;
    has_run.notify_one();
  };
  with_threads(2, [&] { parallel_invoke([&] { has_run.wait(false); }, other); });
  EXPECT_NE(runner, std::this_thread::get_id());
}

TEST(ForkJoin, AJobsExceptionReachesTheCaller) {
  const auto fail = [] { fork_join(9, [](std::size_t) { throw std::length_error("job"); }); };
  EXPECT_THROW(with_threads(2, fail), std::length_error);
}

}  // namespace
}  // namespace leaf::solver
