#include "judge/desk/desk.hpp"

#include <algorithm>
#include <array>

#include "judge/assets/assets.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/contest/site_address.hpp"
#include "judge/desk/changes.hpp"
#include "judge/desk/child_commands.hpp"
#include "judge/desk/coach_pages.hpp"
#include "judge/formats/templates.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

struct Action {
  Response (*run)(const ContestFolder&, const DeskForm&);
  bool may_change;
};

const std::map<std::string, Action>& actions() {
  static const std::map<std::string, Action> all = {
      {"rule", {rule_from_desk, true}},        {"who", {answer_from_desk, true}},
      {"class-list", {take_class_list, true}}, {"slips", {make_slips, true}},
      {"import", {run_import, true}},          {"copies", {run_copies, false}},
      {"marks", {run_score, false}},           {"replies", {run_feedback, false}},
      {"report", {run_report, false}}};
  return all;
}

std::string header_of(const Request& request, const std::string& name) {
  const auto found = request.headers.find(name);
  return found == request.headers.end() ? "" : found->second;
}

// The socket is on loopback already. A proxy on this machine, or a stranger's domain that resolves
// to it, still shows in the headers.
void require_local(const Request& request) {
  constexpr std::array marks_of_a_proxy = {
      "forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip"};
  if (!is_local_url(header_of(request, "host")) ||
      std::ranges::any_of(marks_of_a_proxy,
                          [&](const char* name) { return request.headers.contains(name); })) {
    throw Refusal(403, Text::desk_is_local);
  }
}

// Browsers send Sec-Fetch-Site only over HTTPS or to their own machine; a proxy may change Host.
void require_own_origin(const Request& request) {
  const std::string site = header_of(request, "sec-fetch-site");
  const std::string origin = header_of(request, "origin");
  if (site.empty() ? !origin.empty() && !origin.ends_with("://" + header_of(request, "host"))
                   : !is_one_of(site, "same-origin none")) {
    throw Refusal(403, Text::other_origin);
  }
}

void require_secret(const std::string& given, const std::string& secret) {
  if (!equal_in_constant_time(sha256(given), sha256(secret))) {
    throw Refusal(401, Text::not_the_coach);
  }
}

Response page_file(const std::string& name, Language language) {
  if (name.empty()) {
    return file_response("desk.html", render("judge/desk/web/desk.html", Json::object(), language));
  }
  const Files shared = site_assets(nullptr);
  if (const auto found = shared.find(name); found != shared.end()) {
    return file_response(name, found->second);
  }
  const std::string path = "judge/desk/web/" + name;
  return file_response(name, assets().contains(path) && !name.ends_with(".html")
                                 ? std::optional(asset(path))
                                 : std::nullopt);
}

}  // namespace

Desk::Desk(SubmissionSite& site, DeskOptions options, Log log)
    : site_(site),
      options_(std::move(options)),
      log_(std::move(log)),
      view_key_(hmac_sha256(options_.token, "view")),
      overview_(site, {{"view", "view/" + view_key_ + '/'}, {"site_urls", options_.site_urls}}) {}

Reply Desk::handle(const Request& request) {
  const Language language =
      header_of(request, "accept-language").starts_with("fr") ? Language::fr : Language::en;
  try {
    return route(request, language);
  } catch (const std::exception& error) {
    return explain(error, language);
  }
}

Reply Desk::route(const Request& request, Language language) {
  if (!options_.is_remote) {
    require_local(request);
  }
  const std::vector<std::string_view> parts = split(request.path, "/");
  const bool is_reading = request.method == "GET" || request.method == "HEAD";
  if (parts.size() <= 1 && is_reading) {
    return page_file(parts.empty() ? "" : std::string(parts[0]),
                     site_.snapshot()->contest->settings.language);
  }
  require_own_origin(request);
  if (parts.size() > 3 && parts[0] == "view" && is_reading) {
    require_secret(std::string(parts[1]), view_key_);
    const std::string name(parts[3].data(), request.path.data() + request.path.size());
    return file_response(
        name, coach_page(*site_.snapshot(), name, parts[2] == "fr" ? Language::fr : Language::en));
  }
  require_secret(request.bearer, options_.token);
  const std::string name = parts.size() == 2 && parts[0] == "api" ? std::string(parts[1]) : "";
  if (request.method != "POST" || (name != "state" && !actions().contains(name))) {
    throw Refusal(404, Text::no_such_page);
  }
  return receive_form(language, [this, name](const DeskForm& form) {
    try {
      return act(name, form);
    } catch (const std::exception& error) {
      return explain(error, form.language);
    }
  });
}

Response Desk::act(const std::string& name, const DeskForm& form) {
  if (name == "state") {
    return {200, "application/json", overview_.since(form.text("known"), form.language)};
  }
  const Action& action = actions().at(name);
  Response response = action.run(site_.snapshot()->contest->folder, form);
  if (action.may_change) {
    site_.catch_up();
    overview_.forget();
  }
  return response;
}

Response Desk::explain_failure(const std::exception& error) { return explain(error, Language::en); }

// Unlike an entrant, the coach may read what has gone wrong.
Response Desk::explain(const std::exception& error, Language language) {
  if (const auto* refusal = dynamic_cast<const Refusal*>(&error)) {
    return refusal_response(*refusal, language);
  }
  const bool is_foreseen = dynamic_cast<const JudgeError*>(&error) != nullptr;
  if (!is_foreseen) {
    log_(std::string("the desk: ") + error.what());
  }
  return {is_foreseen ? 422U : 500U, "application/json",
          json_text({{"error", "not_done"}, {"message", printable_lines(error.what())}})};
}

}  // namespace leaf
