// Drops clients that hold a connection without getting on. An idle timeout alone would not: one
// byte now and then renews it.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <thread>

namespace leaf {

/// Once its timeout has passed, a transfer must keep up this many bytes a second on average.
constexpr int slowest_rate = 2048;

class ConnectionTimeouts {
 public:
  /// `last_response` gives the bytes that are sent to a client whose request is too slow.
  ConnectionTimeouts(std::chrono::seconds timeout, std::function<std::string()> last_response);
  ConnectionTimeouts(const ConnectionTimeouts&) = delete;
  ConnectionTimeouts& operator=(const ConnectionTimeouts&) = delete;
  ~ConnectionTimeouts();

  /// The client has the timeout to send a request, or to take a response of `bytes`.
  void await_request(int socket);
  void await_delivery(int socket, std::size_t bytes);
  /// Some of a body has come, which earns time. A silence still may not exceed the timeout.
  void credit(int socket, std::size_t bytes);
  /// The server is working, and the client is not to blame for that.
  void pause(int socket);
  /// Before the socket is closed.
  void forget(int socket);

  [[nodiscard]] std::size_t connections();

 private:
  using Clock = std::chrono::steady_clock;

  struct Timeout {
    Clock::time_point deadline;
    bool gets_response = true;
  };

  void set(int socket, Timeout timeout);
  void watch();

  std::chrono::seconds longest_pause_;
  std::function<std::string()> last_response_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::map<int, Timeout> timeouts_;
  bool is_stopping_ = false;
  std::thread watcher_;
};

}  // namespace leaf
