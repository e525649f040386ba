#pragma once

#include <atomic>
#include <chrono>

namespace leaf {

/// When a search must stop: at a time, or as soon as a flag is raised.
class Deadline {
 public:
  using Clock = std::chrono::steady_clock;

  /// Never.
  Deadline() = default;

  /// `interrupt` may be null, and may be raised by a signal handler.
  explicit Deadline(double seconds, const std::atomic<bool>* interrupt = nullptr)
      : end_(Clock::now() +
             std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds))),
        interrupt_(interrupt) {}

  [[nodiscard]] bool has_passed() const {
    return (interrupt_ != nullptr && interrupt_->load()) || Clock::now() >= end_;
  }

 private:
  Clock::time_point end_ = Clock::time_point::max();
  const std::atomic<bool>* interrupt_ = nullptr;
};

}  // namespace leaf
