#include "judge/system/worker_process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "judge/base/judge_error.hpp"

namespace leaf {
namespace {

// A frame is its size and then its bytes. The last byte of an answer says which it is.
constexpr char result_mark = 'r';
constexpr char error_mark = 'e';

template <typename Byte, typename Transfer>
bool transfer_all(Byte* bytes, std::size_t size, Transfer transfer) {
  while (size > 0) {
    const ssize_t count = transfer(bytes, size);
    if (count > 0) {
      bytes += count;
      size -= static_cast<std::size_t>(count);
    } else if (count == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

bool send_frame(int socket, std::string_view bytes) {
  const auto put = [&](const char* from, std::size_t count) {
    return ::send(socket, from, count, MSG_NOSIGNAL);
  };
  const std::size_t size = bytes.size();
  return transfer_all(reinterpret_cast<const char*>(&size), sizeof size, put) &&
         transfer_all(bytes.data(), size, put);
}

std::optional<std::string> receive_frame(int socket) {
  const auto get = [&](char* to, std::size_t count) { return ::recv(socket, to, count, 0); };
  std::size_t size = 0;
  if (!transfer_all(reinterpret_cast<char*>(&size), sizeof size, get)) {
    return std::nullopt;
  }
  std::string bytes(size, '\0');
  return transfer_all(bytes.data(), size, get) ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace

std::optional<std::string> WorkerProcess::ask(std::string_view request) {
  if (process_ == 0) {
    start();
  }
  std::optional<std::string> answer =
      send_frame(socket_, request) ? receive_frame(socket_) : std::nullopt;
  if (!answer) {
    stop();
    return std::nullopt;
  }
  const char mark = answer->back();
  answer->pop_back();
  if (mark == error_mark) {
    throw JudgeError(*answer);
  }
  return answer;
}

void WorkerProcess::start() {
  std::array<int, 2> ends{-1, -1};
  const pid_t process =
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0 ? fork() : -1;
  if (process == 0) {
    serve(ends[1]);
  }
  const std::string cause = std::generic_category().message(errno);
  ::close(ends[1]);
  if (process < 0) {
    ::close(ends[0]);
    throw JudgeError("a process cannot be started: " + cause);
  }
  process_ = process;
  socket_ = ends[0];
}

void WorkerProcess::stop() {
  if (process_ != 0) {
    ::close(socket_);
    ::kill(process_, SIGKILL);
    waitpid(std::exchange(process_, 0), nullptr, 0);
  }
}

void WorkerProcess::serve(int socket) const {
  // It must hold none of its parent's locks, print nothing, and leave no core file.
  dup2(socket, STDIN_FILENO);
  const int nowhere = ::open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  closefrom(STDERR_FILENO + 1);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  try {
    for (bool is_heard = true; is_heard;) {
      const std::string request = receive_frame(STDIN_FILENO).value();
      const itimerval limit{{}, {seconds_, 0}};
      setitimer(ITIMER_PROF, &limit, nullptr);
      try {
        is_heard = send_frame(STDIN_FILENO, job_(request) + result_mark);
      } catch (const JudgeError& error) {
        is_heard = send_frame(STDIN_FILENO, std::string(error.what()) + error_mark);
      }
    }
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace leaf
