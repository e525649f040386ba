#include "judge/server/connection_timeouts.hpp"

#include <sys/socket.h>

#include <algorithm>
#include <utility>

namespace leaf {
namespace {

std::chrono::microseconds time_for(std::size_t bytes) {
  return std::chrono::microseconds(bytes * 1'000'000 / slowest_rate);
}

}  // namespace

ConnectionTimeouts::ConnectionTimeouts(std::chrono::seconds timeout,
                                       std::function<std::string()> last_response)
    : longest_pause_(timeout),
      last_response_(std::move(last_response)),
      watcher_([this] { watch(); }) {}

ConnectionTimeouts::~ConnectionTimeouts() {
  {
    const std::scoped_lock lock(mutex_);
    is_stopping_ = true;
  }
  wake_.notify_one();
  watcher_.join();
}

void ConnectionTimeouts::await_request(int socket) {
  set(socket, {Clock::now() + longest_pause_, true});
}

void ConnectionTimeouts::await_delivery(int socket, std::size_t bytes) {
  set(socket, {Clock::now() + longest_pause_ + time_for(bytes), false});
}

void ConnectionTimeouts::credit(int socket, std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  Timeout& timeout = timeouts_[socket];
  const Clock::time_point latest = Clock::now() + longest_pause_;
  timeout.deadline = std::min(std::min(timeout.deadline, latest) + time_for(bytes), latest);
}

void ConnectionTimeouts::pause(int socket) { set(socket, {Clock::time_point::max(), true}); }

void ConnectionTimeouts::forget(int socket) {
  const std::scoped_lock lock(mutex_);
  timeouts_.erase(socket);
}

std::size_t ConnectionTimeouts::connections() {
  const std::scoped_lock lock(mutex_);
  return timeouts_.size();
}

void ConnectionTimeouts::set(int socket, Timeout timeout) {
  const std::scoped_lock lock(mutex_);
  timeouts_[socket] = timeout;
}

void ConnectionTimeouts::watch() {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, std::chrono::milliseconds(200), [&] { return is_stopping_; })) {
    for (auto& [socket, timeout] : timeouts_) {
      if (timeout.deadline < Clock::now()) {
        // The library cannot answer a request that it has not finished reading.
        const std::string last_response = timeout.gets_response ? last_response_() : "";
        ::send(socket, last_response.data(), last_response.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
        ::shutdown(socket, SHUT_RDWR);
        timeout.deadline = Clock::time_point::max();
      }
    }
  }
}

}  // namespace leaf
