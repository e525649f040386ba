#include "judge/server/pace_keeper.hpp"

#include <sys/socket.h>

#include <algorithm>
#include <utility>

namespace leaf {
namespace {

std::chrono::microseconds time_for(std::size_t bytes) {
  return std::chrono::microseconds(bytes * 1'000'000 / slowest_rate);
}

}  // namespace

PaceKeeper::PaceKeeper(std::chrono::seconds timeout, std::function<std::string()> farewell)
    : timeout_(timeout), farewell_(std::move(farewell)), watcher_([this] { watch(); }) {}

PaceKeeper::~PaceKeeper() {
  {
    const std::scoped_lock lock(mutex_);
    is_stopping_ = true;
  }
  wake_.notify_one();
  watcher_.join();
}

void PaceKeeper::await_request(int socket) { set(socket, {Clock::now() + timeout_, true}); }

void PaceKeeper::await_delivery(int socket, std::size_t bytes) {
  set(socket, {Clock::now() + timeout_ + time_for(bytes), false});
}

void PaceKeeper::credit(int socket, std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  Pace& pace = paces_[socket];
  const Clock::time_point latest = Clock::now() + timeout_;
  pace.deadline = std::min(std::min(pace.deadline, latest) + time_for(bytes), latest);
}

void PaceKeeper::pause(int socket) { set(socket, {Clock::time_point::max(), true}); }

void PaceKeeper::forget(int socket) {
  const std::scoped_lock lock(mutex_);
  paces_.erase(socket);
}

std::size_t PaceKeeper::connections() {
  const std::scoped_lock lock(mutex_);
  return paces_.size();
}

void PaceKeeper::set(int socket, Pace pace) {
  const std::scoped_lock lock(mutex_);
  paces_[socket] = pace;
}

void PaceKeeper::watch() {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, std::chrono::milliseconds(200), [&] { return is_stopping_; })) {
    for (auto& [socket, pace] : paces_) {
      if (pace.deadline < Clock::now()) {
        // The library cannot answer a request that it has not finished reading.
        const std::string farewell = pace.gets_farewell ? farewell_() : "";
        ::send(socket, farewell.data(), farewell.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
        ::shutdown(socket, SHUT_RDWR);
        pace.deadline = Clock::time_point::max();
      }
    }
  }
}

}  // namespace leaf
