#include <csignal>
#include <mutex>
#include <thread>

#include "judge/base/judge_error.hpp"
#include "judge/command_line/interruption.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/server/addresses.hpp"
#include "judge/server/http_server.hpp"
#include "judge/server/submission_site.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class ServeCommand final : public Command {
 public:
  ServeCommand() : Command("serve", "Run the submission site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.number("--port", "N", http_.port, 0, 65535,
                   "The port; 0 takes a free one (default 8080)");
    options.text("--host", "H", http_.host, "The IP address to listen on (default 127.0.0.1)");
    options.size("--max-upload-size", limits_.max_size, "Largest upload");
    options.size("--quota", limits_.quota,
                 "Space for each entrant, with archives counted unpacked");
    options.number("--rate", "N", limits_.per_minute, 1, 1'000'000,
                   "Uploads a minute for each entrant (default 120)");
    options.number("--max-connections", "N", http_.max_connections, 1, 100'000,
                   "Connections at once (default 1000)");
    options.number("--timeout", "S", http_.timeout_seconds, 1, 3600,
                   "Seconds that a client may pause (default 30)");
    options.flag("--allow-no-sandbox", allows_no_sandbox_,
                 "Serve even if the task's checker cannot be confined by bubblewrap");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    // Whoever reads the log may go away; the site must not.
    std::signal(SIGPIPE, SIG_IGN);
    const ContestFolder folder = open_folder();
    folder.task().warn_of_public_inputs(folder, read_settings(folder), console.warnings());
    std::mutex console_mutex;
    SubmissionSite site([this] { return open_folder(); }, limits_, threads_,
                        [&](const std::string& line) {
                          const std::scoped_lock lock(console_mutex);
                          console.note(iso_time(current_time()) + ' ' + line);
                        });
    const Interruption interruption;
    const HttpServer server(site, http_);
    {
      const std::scoped_lock lock(console_mutex);
      console.print("Serving at " + server.url());
      for (const std::string& url : network_urls(http_.host, server.port())) {
        console.note("Pupils on this network can reach it at " + url +
                     "; give that to leaf invite --url");
      }
    }
    while (!interruption.flag()) {
      std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
    return ExitCode::success;
  }

 private:
  [[nodiscard]] ContestFolder open_folder() const {
    ContestFolder folder = contest_at(contest_);
    if (const std::string why = folder.task().why_unconfined();
        !why.empty() && !allows_no_sandbox_) {
      throw JudgeError("the checker would read uploads with all your rights, as " + why +
                       "; mend that, or add --allow-no-sandbox");
    }
    return folder;
  }

  std::string contest_;
  bool allows_no_sandbox_ = false;
  HttpOptions http_;
  UploadLimits limits_;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> serve_command() { return std::make_unique<ServeCommand>(); }

}  // namespace leaf
