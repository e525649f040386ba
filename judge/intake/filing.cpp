#include "judge/intake/filing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "judge/contest/git.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/intake/attempt_draft.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Of one arrival. The reply to the entrant has more.
constexpr std::size_t most_remarks = 10;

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
      known_(folder, roster_, warnings_),
      surveyor_{expected_tests(folder, settings_), settings_.max_unpacked_size} {
  std::ranges::for_each(warnings_, log.on_warning);
  read_receipts();
}

void Filing::read_receipts() {
  Warnings told_by_scoring;
  for (const auto& [id, paths] : find_entrants(folder_, Roster(), told_by_scoring)) {
    entrants_with_attempts_.insert(roster_.entrant_of(id));
    const Path folder = folder_.submissions() / id;
    for (const Path& attempt :
         entry_type(folder) == EntryType::folder ? list_folder(folder) : std::vector<Path>()) {
      const Receipt receipt =
          entry_type(attempt) == EntryType::folder ? read_receipt(attempt) : Receipt();
      for (const std::string& digest : {receipt.digest, receipt.origin}) {
        if (!digest.empty()) {
          by_digest_.insert({digest, {id, attempt.filename().string()}});
        }
      }
      id_of_account_.emplace(receipt.account, id);
    }
  }
}

std::string Filing::id_for(const std::string& identity) const {
  return known_.spelling_of(entrant_id_for(identity));
}

bool Filing::has_attempts(const std::string& id) const {
  return entrants_with_attempts_.contains(roster_.entrant_of(id));
}

std::vector<std::string> Filing::ids_for(const std::vector<Share>& shares) {
  std::map<std::string, int> holders;
  for (const Share& share : shares) {
    holders[folded(share.owner)] += share.course ? 1 : 0;
  }
  std::vector<std::string> ids;
  ids.reserve(shares.size());
  for (const Share& share : shares) {
    ids.push_back(share.course ? id_in_course(*share.course, holders[folded(share.owner)] > 1)
                               : id_of_owner(share.owner));
  }
  return ids;
}

std::string Filing::id_of_owner(const std::string& owner) const {
  return is_entrant_id(owner) ? known_.spelling_of(owner) : id_for(owner);
}

std::string Filing::id_in_course(const CourseName& course, bool has_namesake) {
  if (const auto known = id_of_account_.find(printable(course.account()));
      known != id_of_account_.end()) {
    return known->second;
  }
  const std::string stem = printable(course.namesakes());
  const auto earlier = id_of_account_.lower_bound(stem);
  const std::set<std::string> named = known_.named(course.pupil);
  if (has_namesake || named.size() > 1 ||
      (earlier != id_of_account_.end() && earlier->first.starts_with(stem) &&
       is_digits(earlier->first.substr(stem.size())))) {
    std::string id = id_for(course.pupil + " (" + course.number + ')');
    if (!known_.is_declared(id)) {
      log_.on_warning(
          fmt::format("several pupils may be called \"{}\", so one is filed as \"{}\". To say who "
                      "that is, list that ID under \"also\" in contest.yaml",
                      course.pupil, id));
    }
    return id;
  }
  return named.empty() ? id_for(course.pupil) : id_of_owner(*named.begin());
}

std::string Filing::mark_of(const Handover& handover) const {
  return handover.mark + (options_.time ? " at " + iso_time(*options_.time) : "");
}

const Filing::Filed* Filing::find(const std::string& digest, const std::string& id) const {
  for (auto [entry, end] = by_digest_.equal_range(digest); entry != end; ++entry) {
    // The roster may have learnt a name after files were split by it.
    if (id.empty() || roster_.entrant_of(entry->second.id) == roster_.entrant_of(id) ||
        known_.named(entry->second.id) == std::set{roster_.entrant_of(id)}) {
      return &entry->second;
    }
  }
  return nullptr;
}

bool Filing::report_if_filed(const Handover& handover, const Contents& survey) {
  const Filed* filed = find(digest_of(handover.files, mark_of(handover)), handover.id);
  if (filed != nullptr) {
    report(handover, survey, *filed, false);
  }
  return filed != nullptr;
}

void Filing::file(const Handover& handover, const Contents& survey) {
  if (survey.answers.empty()) {
    report_no_answer(handover.source, survey);
    return;
  }
  const std::string digest = digest_of(handover.files, mark_of(handover));
  if (const Filed* earlier = find(digest, handover.id)) {
    report(handover, survey, *earlier, false);
    return;
  }
  const Time time = options_.time.value_or(handover.time.value_or(now_));
  const Receipt receipt{digest, handover.sender_name, handover.account,
                        handover.origin.empty() && options_.time
                            ? digest_of(handover.files, handover.mark)
                            : handover.origin};
  const Filed filed{handover.id, options_.is_dry_run ? "" : write(handover, receipt, time)};
  ++new_attempts_;
  by_digest_.emplace(digest, filed);
  id_of_account_.emplace(printable(handover.account), filed.id);
  entrants_with_attempts_.insert(roster_.entrant_of(filed.id));
  report(handover, survey, filed, true);
  remark_on(survey);
  if (const std::optional<std::string> doubt = known_.add(filed.id, !options_.entrant.empty())) {
    warn(handover.source, *doubt);
  }
  if (const Timing timing = timing_of(settings_, time, deadline_of(settings_, roster_, filed.id));
      timing != Timing::on_time) {
    warn(handover.source,
         fmt::format("{} is {}, so this attempt is not counted; --time gives another time, and "
                     "\"closes\" in the roster an extension",
                     iso_time(time),
                     timing == Timing::late ? "after the close" : "before the opening"));
  }
}

std::string Filing::write(const Handover& handover, const Receipt& receipt, Time time) {
  AttemptDraft draft(folder_);
  for (const ArrivedFile& file : handover.files) {
    StoredSource content(file.open());
    const Path path = file.path;
    draft.add_file(path.filename().string(), content, path.parent_path());
  }
  if (!handover.message.empty()) {
    draft.keep(message_name, handover.message);
  }
  draft.keep(receipt_name, receipt_text(receipt));
  protect_line_ends(folder_);
  return draft.commit(handover.id, time);
}

void Filing::report(const Handover& handover, const Contents& survey, const Filed& filed,
                    bool is_new) {
  const std::string entrant = roster_.entrant_of(filed.id);
  ImportSummary::Row& row = summary_.entrants[entrant];
  const RosterLine* line = roster_.find(entrant);
  row.name = line != nullptr && !line->name.empty()
                 ? line->name
                 : (row.name.empty() ? shortened_name(handover.sender_name) : row.name);
  ++reported_;
  ++(is_new ? row.new_attempts : row.old_attempts);
  for (const AnswerPath& answer : survey.answers) {
    row.tests.insert(answer.test);
  }
  log_.on_imported({handover.source, filed.id, filed.attempt, is_new});
  if (!is_new) {
    warn_if_outdated(handover, filed);
  }
}

void Filing::warn_if_outdated(const Handover& handover, const Filed& filed) const {
  if (settings_.keep == Keep::last && mark_of(handover).empty() && !filed.attempt.empty()) {
    const std::vector<ListedAttempt> all =
        list_entrant("", {folder_.submissions() / filed.id}).attempts;
    if (!all.empty() && all.back().name != filed.attempt) {
      warn(handover.source,
           "is the same as an older attempt, so a later one still counts; --time files it anew");
    }
  }
}

void Filing::pass_over(const std::string& source, const std::string& reason,
                       const std::string& kind) {
  ++summary_.passed_over[kind.empty() ? reason : kind];
  warn(source, "not filed: " + reason);
}

void Filing::report_no_answer(const std::string& source, const Contents& survey) {
  remark_on(survey);
  if (survey.has_unread_mail) {
    error(located(source, 0, "not filed: it has mail that cannot be read as it is"));
  } else {
    pass_over(source, std::string(no_answer));
  }
}

void Filing::remark_on(const Contents& survey) {
  const std::size_t shown = std::min(survey.remarks.size(), most_remarks);
  std::for_each_n(survey.remarks.begin(), shown, log_.on_warning);
  if (survey.remarks.size() > shown) {
    log_.on_warning(
        fmt::format("and {} more files there are not judged", survey.remarks.size() - shown));
  }
}

void Filing::warn(const std::string& source, const std::string& message) const {
  log_.on_warning(located(source, 0, message));
}

void Filing::error(const std::string& message) {
  ++summary_.errors;
  log_.on_error(message);
}

void Filing::guarded(const std::function<void()>& step) {
  try {
    step();
  } catch (const JudgeError& fault) {
    error(fault.what());
  }
}

std::string Filing::command(const std::string& arguments) const {
  return "leaf import " + shell_word(folder_.root().string()) + ' ' + arguments +
         (options_.time ? " --time " + iso_time(*options_.time) : "");
}

}  // namespace leaf
