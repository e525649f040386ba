#include "judge/commands/serving.hpp"

#include <csignal>
#include <mutex>
#include <thread>

#include "judge/base/judge_error.hpp"
#include "judge/command_line/interruption.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/desk/desk.hpp"
#include "judge/server/addresses.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

ContestFolder open_to_serve(const Serving& serving) {
  ContestFolder folder = contest_at(serving.contest);
  if (const std::string why = folder.task().why_unconfined();
      !why.empty() && !serving.allows_no_sandbox) {
    throw JudgeError("the checker would read uploads with all your rights, as " + why +
                     "; mend that, or add --allow-no-sandbox");
  }
  return folder;
}

// The desk has a port of its own, so a proxy in front of the site does not lead to it.
class ServedDesk {
 public:
  ServedDesk(const Serving& serving, SubmissionSite& site, std::vector<std::string> site_urls,
             const Log& log)
      : desk_(site, {token_, !serving.desk_host.empty(), std::move(site_urls)}, log),
        host_(serving.desk_host.empty() ? HttpOptions().host : serving.desk_host),
        server_(desk_, {.host = host_, .port = serving.desk_port}) {}

  [[nodiscard]] std::string link() const {
    const std::vector<std::string> urls = network_urls(host_, server_.port());
    return link_of(urls.empty() ? server_.url() : urls.front(), token_);
  }

 private:
  std::string token_ = new_token();
  Desk desk_;
  std::string host_;
  HttpServer server_;
};

}  // namespace

void declare_serving(Options& options, Serving& serving) {
  options.number("--port", "N", serving.http.port, 0, 65535,
                 "The port; 0 takes a free one (default 8080)");
  options.text("--host", "H", serving.http.host, "The IP address to listen on (default 127.0.0.1)");
  options.size("--max-upload-size", serving.limits.max_size, "Largest upload");
  options.size("--quota", serving.limits.quota,
               "Space for each entrant, with archives counted unpacked");
  options.number("--rate", "N", serving.limits.per_minute, 1, 1'000'000,
                 "Uploads a minute for each entrant (default 120)");
  options.number("--max-connections", "N", serving.http.max_connections, 1, 100'000,
                 "Connections at once (default 1000)");
  options.number("--timeout", "S", serving.http.timeout_seconds, 1, 3600,
                 "Seconds that a client may pause (default 30)");
  options.flag("--allow-no-sandbox", serving.allows_no_sandbox,
               "Serve even if the task's checker cannot be confined by bubblewrap");
  options.threads(serving.threads);
  options.number("--desk-port", "N", serving.desk_port, 0, 65535,
                 "The desk's own port (default: a free one)");
  options.text("--desk-host", "H", serving.desk_host,
               "Let other machines and proxies reach the desk, at this IP address");
}

void serve(const Serving& serving, Console& console) {
  // Whoever reads the log may go away; the site must not.
  std::signal(SIGPIPE, SIG_IGN);
  const ContestFolder folder = open_to_serve(serving);
  folder.task().warn_of_public_inputs(folder, read_settings(folder), console.warnings());
  std::mutex console_mutex;
  const Log log = [&](const std::string& line) {
    const std::scoped_lock lock(console_mutex);
    console.note(iso_time(current_time()) + ' ' + line);
  };
  SubmissionSite site([&] { return open_to_serve(serving); }, serving.limits, serving.threads, log);
  const Interruption interruption;
  const HttpServer server(site, serving.http);
  const std::vector<std::string> reachable = network_urls(serving.http.host, server.port());
  std::optional<ServedDesk> desk;
  if (serving.has_desk) {
    desk.emplace(serving, site, reachable.empty() ? std::vector{server.url()} : reachable, log);
  }
  {
    const std::scoped_lock lock(console_mutex);
    console.print("Serving at " + server.url());
    for (const std::string& url : reachable) {
      console.note("Pupils on this network can reach it at " + url +
                   (desk ? "" : "; give that to leaf invite --url"));
    }
    if (desk) {
      console.print("Your desk, for you alone: " + desk->link(), Style::strong);
    }
  }
  while (!interruption.flag()) {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
}

}  // namespace leaf
