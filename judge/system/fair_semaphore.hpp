#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

namespace leaf {

/// A counting semaphore that serves threads in the order of asking, with the interface of a mutex.
class FairSemaphore {
 public:
  explicit FairSemaphore(int permits) : free_permits_(permits) {}

  void lock() {
    std::unique_lock guard(mutex_);
    if (free_permits_ > 0) {
      --free_permits_;
      return;
    }
    Waiter waiter;
    queue_.push_back(&waiter);
    waiter.wake.wait(guard, [&] { return waiter.has_permit; });
  }

  void unlock() {
    const std::scoped_lock guard(mutex_);
    if (queue_.empty()) {
      ++free_permits_;
      return;
    }
    queue_.front()->has_permit = true;
    queue_.front()->wake.notify_one();
    queue_.pop_front();
  }

 private:
  struct Waiter {
    std::condition_variable wake;
    bool has_permit = false;
  };

  std::mutex mutex_;
  std::deque<Waiter*> queue_;
  int free_permits_;
};

}  // namespace leaf
