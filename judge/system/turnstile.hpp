#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

namespace leaf {

/// A lock that a number of threads may hold at once, given in the order of asking.
class Turnstile {
 public:
  explicit Turnstile(int places) : free_places_(places) {}

  void lock() {
    std::unique_lock guard(mutex_);
    if (free_places_ > 0) {
      --free_places_;
      return;
    }
    Waiter waiter;
    queue_.push_back(&waiter);
    waiter.wake.wait(guard, [&] { return waiter.has_place; });
  }

  void unlock() {
    const std::scoped_lock guard(mutex_);
    if (queue_.empty()) {
      ++free_places_;
      return;
    }
    queue_.front()->has_place = true;
    queue_.front()->wake.notify_one();
    queue_.pop_front();
  }

 private:
  struct Waiter {
    std::condition_variable wake;
    bool has_place = false;
  };

  std::mutex mutex_;
  std::deque<Waiter*> queue_;
  int free_places_;
};

}  // namespace leaf
