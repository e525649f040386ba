#include "judge/server/dossier.hpp"

#include <algorithm>
#include <utility>

namespace leaf {

std::size_t stamp_of(const ListedAttempt& listed) {
  std::string stamp = listed.time ? change_stamp(listed.folder / std::string(receipt_name)) : "";
  for (const ListedFile& file : listed.files) {
    stamp += file.place.file.string() + ' ' + change_stamp(file.place.file) + '\n';
  }
  return std::hash<std::string>()(stamp);
}

std::shared_ptr<const KeptAttempt> judge_attempt(const Contest& contest,
                                                 const ListedAttempt& listed) {
  // First, so that a file that changes while it is judged is judged again.
  const std::size_t stamp = stamp_of(listed);
  std::uint64_t cost = 0;
  std::vector<JudgedFile> files;
  files.reserve(listed.files.size());
  for (const ListedFile& file : listed.files) {
    files.push_back(judge_submitted_file(contest, file, Detail::verdicts));
    cost += disk_cost(std::max(size_of(file.place.file), files.back().unpacked_bytes));
  }
  KeptAttempt kept{assemble_attempt(contest, listed, files), stamp, cost, sender_name_of(listed)};
  for (const auto& [test, answer] : kept.answers) {
    if (answer.result.objective) {
      check_against_bound(contest, contest.tests[test], *answer.result.objective,
                          answer.place.for_coach());
    }
  }
  return std::make_shared<const KeptAttempt>(std::move(kept));
}

Dossier::Dossier(const Contest& contest, std::string id, std::vector<KeptFolder> folders)
    : id_(std::move(id)), folders_(std::move(folders)) {
  std::vector<const JudgedAttempt*> undated;
  for (const KeptFolder& folder : folders_) {
    const std::ptrdiff_t merged = std::ssize(attempts_);
    for (const auto& attempt : *folder.attempts) {
      attempts_.push_back(attempt.get());
      cost_ += attempt->cost;
      if (!attempt->time) {
        undated.push_back(attempt.get());
      }
    }
    std::inplace_merge(attempts_.begin(), attempts_.begin() + merged, attempts_.end(),
                       is_kept_older);
  }
  if (undated.size() > 1) {
    joined_undated_ =
        std::make_unique<const KeptAttempt>(KeptAttempt{join_undated(contest, undated)});
    attempts_.erase(attempts_.begin() + 1, attempts_.begin() + std::ssize(undated));
    attempts_.front() = joined_undated_.get();
  }
  update_records(records_, contest, entrant(contest, History::none));
}

Entrant Dossier::entrant(const Contest& contest, History history, std::optional<Time> until) const {
  const auto end = std::ranges::partition_point(
      attempts_, [&](const KeptAttempt* each) { return !until || each->time <= until; });
  const std::string name = latest_name(std::span(attempts_.begin(), end),
                                       [](const KeptAttempt* each) { return each->sender_name; });
  return choose_answers(contest, {id_, name, {}}, {attempts_.begin(), end}, history);
}

std::shared_ptr<const KeptAttempts> Dossier::attempts_in(const EntrantFolder& folder) const {
  const auto found = std::find(folders_.begin(), folders_.end(), folder);
  return found == folders_.end() ? nullptr : found->attempts;
}

}  // namespace leaf
