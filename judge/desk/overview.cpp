#include "judge/desk/overview.hpp"

#include <span>

#include "judge/base/judge_error.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/contest/site_address.hpp"
#include "judge/desk/roll_rows.hpp"
#include "judge/identity/questions.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr int rest_for_each_moment_of_work = 20;

// What the site does not follow, or does not take in while it has an error.
std::string overview_stamp(const ContestFolder& folder) {
  std::string stamp;
  for (const Path& path : {folder.settings(), folder.rulings(), folder.roster(),
                           folder.invitations(), folder.opened(), folder.held(), folder.site()}) {
    stamp += change_stamp(path) + ' ';
  }
  return stamp;
}

Json settings_json(const Contest& contest) {
  const Settings& settings = contest.settings;
  constexpr std::array hints = {"always", "never", "after-close"};
  const bool has_zone = settings.written.contains("timezone") ||
                        std::ranges::count(settings.rulings, "timezone", &Ruling::key) > 0;
  return {
      {"timezone", has_zone ? settings.zone.name() : ""},
      {"opens", json_time(settings.opens)},
      {"closes", json_time(settings.closes)},
      {"freezes", json_time(settings.freezes)},
      {"leaderboard", settings.hides_leaderboard ? "hidden" : "live"},
      {"best", settings.hides_best ? "secret" : "shown"},
      {"hints", contest.task().pictures() == nullptr
                    ? Json()
                    : Json(hints.at(static_cast<std::size_t>(hints_of(settings, contest.roster))))},
      {"notice", printable_lines(settings.notice)},
      {"language", code_of(settings.language)}};
}

Json ruling_json(const Ruling& ruling) {
  return {{"time", iso_time(ruling.time)},
          {"entrant", ruling.entrant},
          {"key", ruling.key},
          {"value", json_or_null(ruling.value)},
          {"stands", ruling.stands}};
}

void add_rulings_to(Json& state, const Contest& contest) {
  state["rulings"] = Json::array();
  for (const Ruling& ruling : contest.settings.history) {
    state["rulings"].push_back(ruling_json(ruling));
  }
  state["disagreements"] = Json::array();
  for (const auto& [ruling, written] : disagreements(contest.settings, contest.roster)) {
    state["disagreements"].emplace_back(ruling_json(ruling))["written"] = written;
  }
}

void add_questions_to(Json& state, const Contest& contest, Warnings& warnings) {
  const Directory directory = read_directory(contest.folder, contest.roster, warnings);
  std::ranges::move(idle_lines(directory, contest.settings.entrants), std::back_inserter(warnings));
  state["questions"] = Json::array();
  for (const Question& question : open_questions(directory)) {
    Json likely = Json::array();
    for (const Likely& pupil : question.likely) {
      likely.push_back(pupil.entrant);
    }
    state["questions"].push_back(
        {{"id", question.id},
         {"name", printable(question.name)},
         {"held", question.is_held},
         {"reason", question.reason == not_on_the_list ? "" : printable(question.reason)},
         {"new_id", question.new_id},
         {"likely", likely}});
  }
}

// The site goes on with the last good state, and the coach must know.
void check_folder(Json& state, const ContestFolder& folder, Warnings& warnings) {
  state["site_url"] = nullptr;
  try {
    read_roster(folder, read_settings(folder));
    state["site_url"] = json_or_null(read_site_url(folder));
  } catch (const JudgeError& error) {
    warnings.emplace_back(error.what());
  }
}

}  // namespace

std::string Overview::since(const std::string& known, Language language) {
  const std::scoped_lock lock(mutex_);
  const std::shared_ptr<const Snapshot> snapshot = site_.snapshot();
  const Contest& contest = *snapshot->contest;
  std::map<std::string, RefusedUploads> refused = site_.refused_uploads();
  std::string stamp = overview_stamp(contest.folder);
  Made& made = made_.at(static_cast<std::size_t>(language));
  const Clock::time_point start = Clock::now();
  const bool is_current =
      made.snapshot.lock() == snapshot && made.stamp == stamp && made.refused == refused;
  if (made.contest != snapshot->contest || (!is_current && start >= made.expires)) {
    Json state = constants_;
    state.update({{"serial", std::to_string(++serial_)},
                  {"title", printable(contest.settings.title)},
                  {"settings", settings_json(contest)}});
    Warnings warnings;
    contest.task().warn_of_public_inputs(contest.folder, contest.settings, warnings);
    check_folder(state, contest.folder, warnings);
    add_rulings_to(state, contest);
    add_questions_to(state, contest, warnings);
    add_roll_to(state, *snapshot, refused, language);
    state["warnings"] = json_texts(warnings);
    made = {state["serial"],          snapshot->contest, snapshot,
            std::move(refused),       std::move(stamp),  {},
            json_response(state).body};
    made.expires = Clock::now() + rest_for_each_moment_of_work * (Clock::now() - start);
  }
  return known == made.serial ? Json{{"serial", known}}.dump() : made.text;
}

void Overview::forget() {
  const std::scoped_lock lock(mutex_);
  made_ = {};
}

}  // namespace leaf
