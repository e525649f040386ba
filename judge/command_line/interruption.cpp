#include "judge/command_line/interruption.hpp"

#include <csignal>
#include <cstdint>
#include <ctime>

namespace leaf {
namespace {

// `timeout` and some shells deliver one interrupt twice, to the process and to its group.
constexpr std::int64_t echo_milliseconds = 300;

std::atomic<bool> is_interrupted = false;
std::atomic<std::int64_t> interrupted_at = 0;

void on_interrupt(int number) {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const std::int64_t now = std::int64_t{time.tv_sec} * 1000 + time.tv_nsec / 1'000'000;
  std::int64_t first = 0;
  if (!interrupted_at.compare_exchange_strong(first, now) && now - first > echo_milliseconds) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
  is_interrupted = true;
}

// The terminal and the shell may each send one.
void on_hang_up(int /*number*/) { is_interrupted = true; }

}  // namespace

Interruption::Interruption() {
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
  // Unless nohup has said to ignore it.
  if (std::signal(SIGHUP, on_hang_up) == SIG_IGN) {
    std::signal(SIGHUP, SIG_IGN);
  }
}

Interruption::~Interruption() {
  if (!is_interrupted) {
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
    if (std::signal(SIGHUP, SIG_DFL) == SIG_IGN) {
      std::signal(SIGHUP, SIG_IGN);
    }
  }
}

const std::atomic<bool>& Interruption::flag() const { return is_interrupted; }

}  // namespace leaf
