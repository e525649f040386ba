#include "judge/server/submission_site.hpp"

#include <fmt/format.h>

#include "judge/assets/assets.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/report/pages.hpp"
#include "judge/server/private_files.hpp"
#include "judge/system/text.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

// Enough that a few slow files leave room for everybody else; each may take 300 MB.
constexpr int fewest_turns = 6;

constexpr std::string_view upload_route = "api/submissions/";

std::string require_entrant(std::optional<std::string> entrant) {
  if (!entrant) {
    throw Refusal(401, Text::wrong_token);
  }
  return std::move(*entrant);
}

}  // namespace

SubmissionSite::SubmissionSite(const FolderOpener& open_folder, UploadLimits limits, int threads,
                               const Log& log)
    : log_(log),
      share_(std::max(fewest_turns, 2 * threads)),
      watcher_(open_folder, live_, share_, threads, log),
      authenticator_(live_.contest()->folder, log),
      uploads_(live_, watcher_, share_, limits, log),
      board_(live_),
      assets_(site_assets(live_.contest()->task().pictures())),
      language_(live_.contest()->settings.language) {
  remove_abandoned_drafts(live_.contest()->folder);
  for (const std::string name : {"front.css", "front.js", "live.js", "status.js"}) {
    assets_[name] = asset("judge/server/web/" + name);
  }
}

Reply SubmissionSite::handle(const Request& request) {
  watcher_.await_settings();
  language_ = live_.contest()->settings.language;
  const std::string name = request.path.substr(request.path.starts_with('/') ? 1 : 0);
  const bool is_form = request.method == "POST" && name + '/' == upload_route;
  if (is_form || (request.method == "PUT" && name.starts_with(upload_route))) {
    // Never by the cookie, which a browser would send on another site's behalf.
    return uploads_.begin(
        [this, token = request.bearer] {
          return require_entrant(authenticator_.entrant_of(token));
        },
        is_form ? std::nullopt : std::optional(name.substr(upload_route.size())), request.length);
  }
  if (request.method != "GET" && request.method != "HEAD") {
    throw Refusal(405, Text::wrong_method);
  }
  try {
    return get(request, name);
  } catch (const Refusal& refusal) {
    if (!name.ends_with(".html") || is_private(name)) {
      throw;
    }
    const std::string notice = translated(refusal.reason, language_, refusal.blanks);
    Response response =
        file_response(name, page("judge/server/web/refusal.html", {{"refusal", notice}}));
    response.status = refusal.status;
    return response;
  }
}

Response SubmissionSite::explain_failure(const std::exception& error) {
  Refusal refusal(500, Text::judges_fault);
  if (const auto* thrown = dynamic_cast<const Refusal*>(&error)) {
    refusal = *thrown;
  } else {
    log_(error.what());
  }
  return refusal_response(refusal, language_);
}

Response SubmissionSite::get(const Request& request, const std::string& name) {
  if (name.empty()) {
    return file_response("front.html", page("judge/server/web/front.html", Json::object()));
  }
  if (!is_private(name)) {
    return file_response(name, open_file(name));
  }
  // The link's own ID: whose it is, is asked of the very roster that the answer is made with.
  const std::string id =
      require_entrant(request.bearer.empty() ? authenticator_.entrant_of_session(request.cookie)
                                             : authenticator_.entrant_of(request.bearer));
  if (name == "me.html") {
    note_opening(id);
    catch_up();
  }
  Response response =
      file_response(name, name == "me.html" ? own_section(live_, id, uploads_.limits().max_size)
                                            : private_file(live_.view_of(id), share_, name));
  if (name == "me.html" && !request.bearer.empty()) {
    // For downloads and replays, which are plain links. With no Path, it holds under any prefix.
    response.headers["Set-Cookie"] = fmt::format("{}={}; HttpOnly; SameSite=Strict", cookie_name,
                                                 authenticator_.session_for(request.bearer));
  }
  return response;
}

std::optional<std::string> SubmissionSite::open_file(const std::string& name) {
  if (const auto found = assets_.find(name); found != assets_.end()) {
    return found->second;
  }
  if (name == "api/status") {
    return status();
  }
  if (const Pictures* pictures = live_.contest()->task().pictures();
      pictures != nullptr && name == "replay.html") {
    return page(pictures->player_template(), Json::object());
  }
  return is_of_the_board(name) ? board_.file(name, !catch_up()) : std::nullopt;
}

void SubmissionSite::note_opening(const std::string& id) {
  try {
    record_opening(live_.contest()->folder, id);
  } catch (const JudgeError& error) {
    log_(error.what());
  }
}

// On a quiet site, what the coach has just done shows at once. A busy one does not wait for that.
bool SubmissionSite::catch_up() {
  const bool is_quiet = !uploads_.are_under_way();
  if (is_quiet) {
    watcher_.await_folder();
  }
  return is_quiet;
}

std::shared_ptr<const Snapshot> SubmissionSite::snapshot() {
  watcher_.await_settings();
  return live_.snapshot();
}

std::string SubmissionSite::status() {
  const std::shared_ptr<const Contest> contest = live_.contest();
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  return json_text({{"now_ms", std::chrono::duration_cast<std::chrono::milliseconds>(now).count()},
                    {"notice", printable_lines(contest->settings.notice)},
                    {"revision", watcher_.revision()}});
}

std::string SubmissionSite::page(const std::string& path, Json values) {
  const std::shared_ptr<const Contest> contest = live_.contest();
  values.update({{"title", printable(contest->settings.title)},
                 {"page_title", translated(Text::my_page, language_)},
                 {"menu_shown", true},
                 {"words", page_words(contest->task().words(language_))},
                 {"is_live", true},
                 {"announcement", printable_lines(contest->settings.notice)}});
  return render(path, values, language_);
}

}  // namespace leaf
