#pragma once

#include <condition_variable>
#include <mutex>

namespace leaf {

/// A lock that a number of threads may hold at once. std::counting_semaphore can lose a wake-up in
/// GCC 12's library.
class Turnstile {
 public:
  explicit Turnstile(int places) : free_places_(places) {}

  void lock() {
    std::unique_lock guard(mutex_);
    has_room_.wait(guard, [&] { return free_places_ > 0; });
    --free_places_;
  }

  void unlock() {
    const std::scoped_lock guard(mutex_);
    ++free_places_;
    has_room_.notify_one();
  }

 private:
  std::mutex mutex_;
  std::condition_variable has_room_;
  int free_places_;
};

}  // namespace leaf
