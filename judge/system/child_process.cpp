#include "judge/system/child_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

#include "judge/base/judge_error.hpp"

namespace leaf {
namespace {

// How soon a time limit is noticed.
constexpr int milliseconds_between_looks = 5;

std::vector<char*> as_c_list(std::vector<std::string>& texts) {
  std::vector<char*> list(texts.size() + 1);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    list[index] = texts[index].data();
  }
  return list;
}

// It shares our memory until it is replaced, so it makes system calls alone.
void become(char* const* words, char* const* variables, const std::array<int, 3>& streams,
            const ChildOptions& options) {
  struct sigaction by_default {};
  by_default.sa_handler = SIG_DFL;
  for (int number = 1; number < NSIG; ++number) {
    sigaction(number, &by_default, nullptr);
  }
  bool is_ready = (options.environment ? setsid() : setpgid(0, 0)) >= 0 &&
                  prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 &&
                  (options.folder.empty() || chdir(options.folder.c_str()) == 0);
  for (int stream = 0; stream < 3; ++stream) {
    is_ready = is_ready && dup2(streams[stream], stream) >= 0 && fcntl(stream, F_SETFD, 0) == 0;
  }
  closefrom(3);
  for (const auto& [resource, most] : options.limits) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = limit.rlim_max = std::min<rlim_t>(most, limit.rlim_max);
    is_ready = is_ready && setrlimit(resource, &limit) == 0;
  }
  sigset_t none;
  sigemptyset(&none);
  if (is_ready && sigprocmask(SIG_SETMASK, &none, nullptr) == 0) {
    execvpe(words[0], words, variables);
  }
}

// posix_spawn() cannot set limits, and fork() would copy the page tables of a large site.
[[gnu::noinline]] pid_t start(char* const* words, char* const* variables,
                              const std::array<int, 3>& streams, const ChildOptions& options,
                              volatile int& error) {
  const pid_t process = vfork();
  if (process == 0) {
    become(words, variables, streams, options);
    error = errno;
    _exit(127);
  }
  return process;
}

// Returns errno's value, or 0.
int spawn(pid_t& process, std::vector<std::string>& arguments, const std::array<int, 3>& streams,
          ChildOptions options) {
  const std::vector<char*> words = as_c_list(arguments);
  const std::vector<char*> variables =
      options.environment ? as_c_list(*options.environment) : std::vector<char*>();
  // No handler of ours may run in the child.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  volatile int error = 0;
  process = start(words.data(), options.environment ? variables.data() : environ, streams, options,
                  error);
  const int cause = process < 0 ? errno : error;
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (process > 0 && cause != 0) {
    waitpid(process, nullptr, 0);
  }
  return cause;
}

}  // namespace

ChildProcess::ChildProcess(std::vector<std::string> arguments, std::string_view input,
                           std::function<bool()> must_stop, const ChildOptions& options)
    : must_stop_(std::move(must_stop)), most_errors_kept_(options.most_errors_kept) {
  std::array<int, 2> output = {-1, -1};
  std::array<int, 2> errors = {-1, -1};
  const int source = memfd_create("input", MFD_CLOEXEC);
  const bool is_ready = pwrite(source, input.data(), input.size(), 0) == std::ssize(input) &&
                        pipe2(output.data(), O_CLOEXEC) == 0 &&
                        pipe2(errors.data(), O_CLOEXEC) == 0;
  const int error =
      is_ready ? spawn(process_, arguments, {source, output[1], errors[1]}, options) : errno;
  for (const int theirs : {source, output[1], errors[1]}) {
    ::close(theirs);
  }
  pipes_ = {output[0], errors[0]};
  if (error != 0) {
    close_pipes();
    const bool may_be_here = error == ENOENT && access(arguments[0].c_str(), X_OK) == 0;
    throw JudgeError(located(arguments[0], 0,
                             "cannot be run: " + std::generic_category().message(error) +
                                 (may_be_here ? "; try ./" + arguments[0] : "")));
  }
  exit_notice_ = static_cast<int>(syscall(SYS_pidfd_open, process_, 0));
}

ChildProcess::~ChildProcess() { finish(); }

bool ChildProcess::has_exited() const {
  siginfo_t state{};
  return waitid(P_PID, process_, &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid != 0;
}

std::size_t ChildProcess::read(char* buffer, std::size_t capacity) {
  for (;;) {
    const bool is_over = has_exited();
    if (is_over) {
      ::kill(-process_, SIGKILL);
    }
    if (was_stopped_ || must_stop_()) {
      was_stopped_ = true;
      return 0;
    }
    std::array<pollfd, 3> waiting = {
        {{pipes_[0], POLLIN, 0}, {pipes_[1], POLLIN, 0}, {is_over ? -1 : exit_notice_, POLLIN, 0}}};
    if (poll(waiting.data(), waiting.size(), is_over ? 0 : milliseconds_between_looks) == 0 &&
        is_over) {
      return 0;
    }
    for (const std::size_t stream : {1, 0}) {
      const ssize_t count =
          waiting.at(stream).revents == 0 ? -1 : ::read(pipes_.at(stream), buffer, capacity);
      if (count == 0) {
        ::close(std::exchange(pipes_.at(stream), -1));
      } else if (count > 0 && stream == 0) {
        return static_cast<std::size_t>(count);
      } else if (count > 0) {
        errors_.append(buffer, count);
        errors_.erase(0, errors_.size() - std::min(errors_.size(), most_errors_kept_));
      }
    }
  }
}

std::optional<std::string> ChildProcess::finish() {
  if (process_ == 0) {
    return std::nullopt;
  }
  const bool ended_by_itself = has_exited();
  ::kill(-process_, SIGKILL);
  ::kill(process_, SIGKILL);
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
  }
  process_ = 0;
  exit_code_ = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
  ::close(std::exchange(exit_notice_, -1));
  close_pipes();
  if (!ended_by_itself || status == 0) {
    return std::nullopt;
  }
  return WIFSIGNALED(status) ? std::string(strsignal(WTERMSIG(status)))
                             : "exit code " + std::to_string(WEXITSTATUS(status));
}

void ChildProcess::close_pipes() {
  for (int& pipe : pipes_) {
    ::close(std::exchange(pipe, -1));
  }
}

}  // namespace leaf
