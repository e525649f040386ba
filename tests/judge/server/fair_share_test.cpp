#include "judge/server/fair_share.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <optional>
#include <thread>
#include <vector>

namespace leaf::testing {
namespace {

TEST(FairShare, OneEntrantsQueueKeepsNobodyElseWaiting) {
  FairShare share(2);
  std::optional<FairShare::Turn> slow(std::in_place, share, "a");
  std::atomic<int> done = 0;
  std::vector<std::thread> tabs(4);
  for (std::thread& tab : tabs) {
    tab = std::thread([&] {
      const FairShare::Turn turn(share, "a");
      ++done;
    });
  }
  for (int upload = 0; upload < 1000; ++upload) {
    const FairShare::Turn turn(share, "b");
    std::this_thread::yield();
  }
  EXPECT_EQ(done, 0);
  slow.reset();
  for (std::thread& tab : tabs) {
    tab.join();
  }
  EXPECT_EQ(done, 4);
}

}  // namespace
}  // namespace leaf::testing
