// The routes of the coach's desk.
//
// It uses no cookie, so a browser sends nothing by itself that would open it. The page's own files
// are open to all, and hold nothing of the contest. Each POST /api/NAME needs the token in a
// header. Replays and entrants' pages are plain links, so they lie under view/KEY/, with a second
// secret that can change nothing.
#pragma once

#include <string>
#include <vector>

#include "judge/desk/overview.hpp"
#include "judge/server/submission_site.hpp"

namespace leaf {

struct DeskOptions {
  std::string token;
  /// Whether other machines and proxies may reach it.
  bool is_remote = false;
  /// Where the submission site listens. There is at least one.
  std::vector<std::string> site_urls;
};

class Desk final : public Service {
 public:
  Desk(SubmissionSite& site, DeskOptions options, Log log);

  Reply handle(const Request& request) override;
  Response explain_failure(const std::exception& error) override;

 private:
  Reply route(const Request& request, Language language);
  Response act(const std::string& name, const DeskForm& form);
  Response explain(const std::exception& error, Language language);

  SubmissionSite& site_;
  DeskOptions options_;
  Log log_;
  std::string view_key_;
  Overview overview_;
};

}  // namespace leaf
