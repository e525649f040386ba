// Runs a parser of strangers' bytes in a process of its own, so that a crash or an endless loop in
// somebody else's library loses one request and no more.
#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <utility>

namespace leaf {

/// The process is forked on the first request and after a crash, when no other thread may be busy.
class WorkerProcess {
 public:
  using Job = std::function<std::string(const std::string& request)>;

  /// Each request may take `seconds` of the processor.
  WorkerProcess(Job job, int seconds) : job_(std::move(job)), seconds_(seconds) {}
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;
  ~WorkerProcess() { stop(); }

  /// Nothing if the job crashed or ran out of time. Its JudgeError is thrown here.
  std::optional<std::string> ask(std::string_view request);

 private:
  void start();
  void stop();
  [[noreturn]] void serve(int socket) const;

  Job job_;
  int seconds_;
  pid_t process_ = 0;
  int socket_ = -1;
};

}  // namespace leaf
