#pragma once

#include <atomic>

namespace leaf {

/// While one exists, Ctrl-C, SIGTERM or the closing of the terminal raises a flag, so that a
/// command can finish cleanly. A second Ctrl-C ends the program.
class Interruption {
 public:
  Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();

  [[nodiscard]] const std::atomic<bool>& flag() const;
};

}  // namespace leaf
