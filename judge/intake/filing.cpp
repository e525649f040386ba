#include "judge/intake/filing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <numeric>

#include "judge/base/judge_error.hpp"
#include "judge/contest/git.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Of one arrival. The reply to the entrant has more.
constexpr std::size_t most_remarks = 10;
constexpr int most_errors_for_held = 5;

// Answers may come before the inputs are built, or even listed.
std::vector<int> expected_tests(const ContestFolder& folder, const Settings& settings) {
  Warnings told_by_scoring;
  const std::vector<int> present = find_inputs(folder, told_by_scoring);
  std::set<int> listed(present.begin(), present.end());
  for (const auto& [id, test] : settings.tests) {
    listed.insert(id);
  }
  std::vector<int> ids(listed.begin(), listed.end());
  if (ids.empty()) {
    ids.resize(largest_test_id);
    std::iota(ids.begin(), ids.end(), 1);
  }
  return ids;
}

}  // namespace

Filing::Filing(const ContestFolder& folder, const ImportOptions& options, const ImportLog& log)
    : folder_(folder),
      options_(options),
      log_(log),
      settings_(read_settings(folder)),
      roster_(read_roster(folder, settings_)),
      reader_{expected_tests(folder, settings_), {settings_.max_unpacked_size, &folder.task()}},
      directory_(read_books()),
      stored_(directory_.stored()) {}

Directory Filing::read_books() {
  std::vector<std::pair<std::string, Filed>> digests;
  const auto take = [&](const Path& attempt, bool is_held, const Receipt& receipt) {
    const Filed filed{attempt.parent_path().filename().string(), attempt.filename().string(),
                      is_held};
    for (const std::string& digest : {receipt.digest, receipt.origin}) {
      if (!digest.empty()) {
        digests.emplace_back(digest, filed);
      }
    }
    if (waits(filed)) {
      waiting_[receipt.arrival].insert(attempt);
      ++held_attempts_[filed.id];
    }
  };
  Warnings warnings;
  Directory directory = read_directory(folder_, roster_, warnings, take);
  std::ranges::for_each(warnings, log_.on_warning);
  for (const auto& [digest, filed] : digests) {
    index(digest, filed, directory);
  }
  return directory;
}

std::string Filing::mark_of(const NewAttempt& attempt) const {
  return attempt.mark + (options_.time ? " at " + iso_time(*options_.time) : "");
}

bool Filing::waits(const Filed& filed) const { return filed.is_held && !roster_.knows(filed.id); }

// The roster may have learnt a name after files were split by it, and a release may have spelt a
// label otherwise.
void Filing::index(const std::string& digest, const Filed& filed, const Directory& directory) {
  if (waits(filed)) {
    by_digest_.try_emplace({digest, "held " + filed.id}, filed);
    return;
  }
  std::vector<std::string> keys = {"", "is " + roster_.entrant_of(filed.id)};
  if (!directory.is_declared(filed.id)) {
    if (const std::set<std::string> named = directory.called(filed.id); named.size() == 1) {
      keys.push_back("is " + *named.begin());
    }
    keys.push_back("like " + gist_of(filed.id));
  }
  for (const std::string& key : keys) {
    by_digest_.try_emplace({digest, key}, filed);
  }
}

const Filing::Filed* Filing::find(const std::string& digest, const std::string& id,
                                  bool is_held) const {
  std::vector<std::string> keys = {id.empty() ? "" : "is " + roster_.entrant_of(id)};
  if (const std::string gist = gist_of(id); !gist.empty()) {
    keys.push_back("like " + gist);
  }
  if (is_held) {
    keys.push_back("held " + id);
  }
  for (const std::string& key : keys) {
    if (const auto found = by_digest_.find({digest, key}); found != by_digest_.end()) {
      return &found->second;
    }
  }
  return nullptr;
}

bool Filing::report_if_filed(const NewAttempt& attempt) {
  const Filed* filed = find(digest_of(attempt.files, mark_of(attempt)), attempt.owner.id, false);
  if (filed != nullptr) {
    report(attempt, reader_.read(attempt.files, true), *filed, false);
  }
  return filed != nullptr;
}

Filing::Outcome Filing::file(const NewAttempt& attempt) {
  const Contents contents = reader_.read(attempt.files);
  if (contents.answers.empty()) {
    report_no_answer(attempt.source, contents);
    return Outcome::nothing_new;
  }
  const Attribution& owner = attempt.owner;
  const std::string digest = digest_of(attempt.files, mark_of(attempt));
  const Filed* earlier = find(digest, owner.id, false);
  const std::string id =
      owner.is_id_shared ? folder_name_of(owner.id + " (" +
                                          digest_of(attempt.files, attempt.mark).substr(0, 6) + ')')
                         : owner.id;
  earlier = earlier == nullptr ? find(digest, id, owner.is_held) : earlier;
  const Filed filed = earlier == nullptr ? store(attempt, id, digest) : *earlier;
  if (waits(filed)) {
    if (const auto same = waiting_.find(attempt.arrival); same != waiting_.end()) {
      same->second.erase(folder_.held() / filed.id / filed.attempt);
    }
    if (roster_.decisions().contains(filed.id)) {
      pass_over(attempt.source, "you have said that it is nobody's");
      return Outcome::nothing_new;
    }
    ++summary_.held;
    log_.on_imported({attempt.source, filed.id, filed.attempt, earlier == nullptr, true});
    return Outcome::held;
  }
  report(attempt, contents, filed, earlier == nullptr);
  if (earlier != nullptr) {
    return Outcome::nothing_new;
  }
  remark_on(contents);
  const Time time = options_.time.value_or(attempt.time.value_or(now_));
  warn_if_order_is_unknown(attempt, filed, time);
  if (const Timing timing = timing_of(settings_, time, deadline_of(settings_, roster_, filed.id));
      timing != Timing::on_time) {
    warn(attempt.source,
         fmt::format("{} is {}, so this attempt is not counted; --time gives another time, and "
                     "\"leaf rule\" an extension",
                     iso_time(time),
                     timing == Timing::late ? "after the close" : "before the opening"));
  }
  return Outcome::filed;
}

Filing::Filed Filing::store(const NewAttempt& attempt, const std::string& id,
                            const std::string& digest) {
  const Attribution& owner = attempt.owner;
  const Receipt receipt{digest,
                        attempt.sender_name,
                        attempt.account,
                        attempt.origin.empty() && options_.time
                            ? digest_of(attempt.files, attempt.mark)
                            : attempt.origin,
                        attempt.arrival,
                        owner.doubt,
                        owner.likely};
  Filed filed{id, "", owner.is_held};
  if (!options_.is_dry_run) {
    AttemptDraft draft(folder_);
    for (const ArrivedFile& file : attempt.files) {
      StoredSource content(file.open());
      const Path path = file.path;
      draft.add_file(path.filename().string(), content, path.parent_path());
    }
    if (attempt.message) {
      const StoredBytes message = attempt.message->open();
      draft.keep(message_name, message.slice(0, message.size));
    }
    draft.keep(receipt_name, receipt_text(receipt));
    protect_line_ends(folder_);
    filed.attempt =
        draft.commit(id, options_.time.value_or(attempt.time.value_or(now_)), owner.is_held);
  }
  index(digest, filed, directory_);
  note_receipt((owner.is_held ? stored_.held : stored_.filed)[id], receipt);
  held_attempts_[id] += owner.is_held ? 1 : 0;
  return filed;
}

void Filing::stop_holding(const std::string& arrival) {
  for (const Path& attempt : std::exchange(waiting_[arrival], {})) {
    const std::string id = attempt.parent_path().filename().string();
    const bool is_last = --held_attempts_[id] == 0;
    if (is_last) {
      stored_.held.erase(id);
    }
    // In one step, so that no half of an attempt is left.
    if (!options_.is_dry_run) {
      create_folders(folder_.submissions());
      const Path draft = new_draft_path(folder_.submissions());
      move_into_place(is_last ? attempt.parent_path() : attempt, draft);
      boost::filesystem::remove_all(draft);
    }
  }
}

void Filing::report(const NewAttempt& attempt, const Contents& contents, const Filed& filed,
                    bool is_new) {
  const std::string entrant = roster_.entrant_of(filed.id);
  ImportSummary::Row& row = summary_.entrants[entrant];
  const RosterLine* line = roster_.find(entrant);
  row.name = line != nullptr && !line->name.empty()
                 ? line->name
                 : (row.name.empty() ? shortened_name(attempt.sender_name) : row.name);
  ++(is_new ? row.new_attempts : row.old_attempts);
  for (const AnswerPath& answer : contents.answers) {
    row.tests.insert(answer.test);
  }
  if (!attempt.owner.loose_label.empty()) {
    summary_.loose_matches.emplace(attempt.owner.loose_label, directory_.describe(entrant));
  }
  log_.on_imported({attempt.source, filed.id, filed.attempt, is_new});
  if (!is_new) {
    warn_if_outdated(attempt, filed);
  }
}

void Filing::warn_if_outdated(const NewAttempt& attempt, const Filed& filed) const {
  if (settings_.keep != Keep::best && mark_of(attempt).empty() && !filed.attempt.empty()) {
    const std::vector<ListedAttempt> all =
        list_entrant("", {folder_.submissions() / filed.id}).attempts;
    if (!all.empty() && all.back().name != filed.attempt) {
      warn(attempt.source,
           "is the same as an older attempt, so a later one still counts; --time files it anew");
    }
  }
}

void Filing::warn_if_order_is_unknown(const NewAttempt& attempt, const Filed& filed, Time time) {
  const std::string earlier =
      std::exchange(sources_[{roster_.entrant_of(filed.id), time}], attempt.source);
  if (settings_.keep != Keep::best && !earlier.empty()) {
    warn(attempt.source,
         fmt::format("has the same time as {}, and replaces it only as it was read later. If that "
                     "one is the later, import it again with --time",
                     earlier));
  }
}

void Filing::pass_over(const std::string& source, const std::string& reason,
                       const std::string& kind) {
  ++summary_.passed_over[kind.empty() ? reason : kind];
  warn(source, "not filed: " + reason);
}

void Filing::report_no_answer(const std::string& source, const Contents& contents) {
  remark_on(contents);
  if (contents.has_unread_mail) {
    error(located(source, 0, "not filed: it has mail that cannot be read as it is"));
  } else {
    pass_over(source, std::string(no_answer));
  }
}

void Filing::remark_on(const Contents& contents) {
  const std::size_t shown = std::min(contents.remarks.size(), most_remarks);
  std::for_each_n(contents.remarks.begin(), shown, log_.on_warning);
  if (contents.remarks.size() > shown) {
    log_.on_warning(
        fmt::format("and {} more files there are not judged", contents.remarks.size() - shown));
  }
}

void Filing::warn(const std::string& source, const std::string& message) const {
  log_.on_warning(located(source, 0, message));
}

void Filing::error(const std::string& message) {
  ++summary_.errors;
  log_.on_error(message);
}

void Filing::error_for_held(const std::string& message) {
  if (++errors_for_held_ <= most_errors_for_held) {
    log_.on_error(message);
  }
}

bool Filing::guarded(const std::function<void()>& step) {
  try {
    step();
    return true;
  } catch (const JudgeError& fault) {
    error(fault.what());
    return false;
  }
}

std::string Filing::command(const std::string& arguments) const {
  return "leaf import " + shell_word(folder_.root().string()) + ' ' + arguments +
         (options_.time ? " --time " + iso_time(*options_.time) : "");
}

ImportSummary Filing::finish() {
  summary_.questions = open_questions(Directory(roster_, directory_.invited(), stored_));
  return std::move(summary_);
}

}  // namespace leaf
