#include "judge/server/live_contest.hpp"

#include <algorithm>
#include <utility>

#include "judge/rules/judge_error.hpp"
#include "judge/submissions/attempts.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {
namespace {

constexpr std::chrono::seconds between_deep_passes(2);

std::string stamp_of(const std::vector<Path>& paths) {
  std::string stamp;
  for (const Path& path : paths) {
    stamp += path.string() + ' ' + change_stamp(path) + '\n';
  }
  return stamp;
}

std::string stamp_of(const ContestFolder& folder) {
  return change_stamp(folder.settings()) + change_stamp(folder.roster()) +
         stamp_of(list_folder(folder.inputs())) + stamp_of(list_folder(folder.references()));
}

// Whether every file has the same judgement in both.
bool judge_alike(const Contest& a, const Contest& b) {
  const auto rules = [](const Settings& each) {
    return std::tuple(each.limits.yard_size, each.limits.max_file_size, each.max_unpacked_size);
  };
  return &a == &b || (rules(a.settings) == rules(b.settings) &&
                      std::ranges::equal(a.tests, b.tests, [](const Test& one, const Test& other) {
                        return one.id == other.id && one.yard.piles() == other.yard.piles();
                      }));
}

}  // namespace

Standings Snapshot::standings_for(const std::string& detailed) const {
  std::vector<Entrant> all;
  for (const auto& [id, entrant] : entrants) {
    all.push_back(id == detailed ? *entrant
                                 : Entrant{id, entrant->claimed_name, {}, entrant->answers});
  }
  if (!entrants.contains(detailed)) {
    all.push_back(choose_answers(*contest, {detailed, "", {}}, {}));
  }
  return rank_entrants(*contest, std::move(all));
}

Standings Snapshot::standings(std::optional<Time> until) const {
  std::vector<Entrant> all;
  for (const auto& [id, entrant] : entrants) {
    std::vector<Attempt> attempts = entrant->attempts;
    const auto hidden = std::erase_if(
        attempts, [&](const Attempt& attempt) { return until && attempt.time > until; });
    if (hidden == 0 || !attempts.empty()) {
      all.push_back(choose_answers(*contest, {id, entrant->claimed_name, {}}, std::move(attempts)));
    }
  }
  return rank_entrants(*contest, std::move(all));
}

LiveContest::LiveContest(const Path& root, int threads, Log log)
    : folder_(root), threads_(threads), log_(std::move(log)), judging_slots_(threads) {
  contest();
  refresh();
}

std::shared_ptr<const Contest> LiveContest::contest() {
  const std::scoped_lock lock(contest_mutex_);
  if (std::string stamp = stamp_of(folder_); stamp != contest_stamp_) {
    contest_stamp_ = std::move(stamp);
    Warnings warnings;
    try {
      contest_ = std::make_shared<const Contest>(open_contest(folder_.root(), warnings));
    } catch (const JudgeError& error) {
      if (!contest_) {
        throw;
      }
      warnings.push_back(std::string(error.what()) + "; the site goes on as it was");
    }
    std::ranges::for_each(warnings, log_);
  }
  return contest_;
}

std::shared_ptr<const Snapshot> LiveContest::refresh(const std::string& entrant) {
  const std::shared_ptr<const Contest> current = contest();
  Warnings ignored;
  update(entrant, find_entrants(folder_, current->roster, ignored, entrant)[entrant], current, true,
         true);
  const std::shared_ptr<const Snapshot> snapshot = snapshot_for(current);
  return snapshot ? snapshot : refresh();
}

std::shared_ptr<const Snapshot> LiveContest::refresh() {
  const std::scoped_lock lock(pass_mutex_);
  const bool looks_deep = std::chrono::steady_clock::now() >= next_deep_pass_;
  // An entrant whose upload is being judged is passed over, so that nobody waits for it: it has not
  // been acknowledged yet. That fails only just after the contest itself has changed.
  std::shared_ptr<const Snapshot> snapshot = refresh_all(looks_deep, false);
  while (!snapshot) {
    snapshot = refresh_all(looks_deep, true);
  }
  if (looks_deep) {
    next_deep_pass_ = std::chrono::steady_clock::now() + between_deep_passes;
  }
  return snapshot;
}

std::shared_ptr<const Snapshot> LiveContest::refresh_all(bool looks_deep, bool waits) {
  const std::shared_ptr<const Contest> current = contest();
  Warnings ignored;
  std::vector<std::string> known;
  {
    const std::scoped_lock lock(mutex_);
    for (const auto& entry : judged_) {
      known.push_back(entry.first);
    }
  }
  // Those who were known before the listing, and are not in it, have been removed.
  std::map<std::string, std::vector<Path>> found = find_entrants(folder_, current->roster, ignored);
  for (const std::string& id : known) {
    found.try_emplace(id);
  }
  const std::vector<std::pair<std::string, std::vector<Path>>> jobs(found.begin(), found.end());
  parallel_for(jobs.size(), threads_, [&](std::size_t job) {
    update(jobs[job].first, jobs[job].second, current, looks_deep, waits);
  });
  return snapshot_for(current);
}

std::uint64_t LiveContest::disk_use(const std::string& entrant) {
  Record& record = record_of(entrant);
  const std::scoped_lock lock(record.mutex);
  return record.disk_use;
}

LiveContest::Record& LiveContest::record_of(const std::string& entrant) {
  const std::scoped_lock lock(mutex_);
  return records_[entrant];
}

void LiveContest::update(const std::string& id, const std::vector<Path>& paths,
                         const std::shared_ptr<const Contest>& contest, bool looks_deep,
                         bool waits) {
  Record& record = record_of(id);
  const auto record_lock =
      waits ? std::unique_lock(record.mutex) : std::unique_lock(record.mutex, std::try_to_lock);
  if (!record_lock) {
    return;
  }
  // The listing may be older than the entrant's first upload, so their folders are always looked
  // for.
  std::vector<Path> places = paths;
  const RosterLine* line = contest->roster.find(id);
  std::vector<std::string> ids = line == nullptr ? std::vector<std::string>() : line->also;
  ids.push_back(id);
  for (const std::string& own : ids) {
    const Path folder = folder_.submissions() / own;
    if (is_entrant_id(own) && contest->roster.entrant_of(own) == id &&
        std::ranges::count(places, folder) == 0 && entry_type(folder) == EntryType::folder) {
      places.insert(places.begin(), folder);
    }
  }
  const std::string stamp = stamp_of(places);
  if (!looks_deep && stamp == record.stamp && contest == record.contest) {
    return;
  }
  rejudge(record, list_entrant(id, places), contest);
  record.stamp = stamp;
  const std::scoped_lock lock(mutex_);
  if (places.empty()) {
    snapshot_ = judged_.erase(id) == 0 ? snapshot_ : nullptr;
  } else if (auto& entry = judged_[id]; entry.second != record.entrant) {
    entry = {contest, record.entrant};
    snapshot_ = nullptr;
  }
}

void LiveContest::rejudge(Record& record, const ListedEntrant& listed,
                          const std::shared_ptr<const Contest>& contest) {
  std::vector<std::string> stamps;
  record.disk_use = 0;
  for (const ListedAttempt& attempt : listed.attempts) {
    std::vector<Path> files;
    for (const ListedFile& file : attempt.files) {
      files.push_back(file.place.file);
      record.disk_use += disk_cost(size_of(file.place.file));
    }
    stamps.push_back(attempt.name + '\n' + stamp_of(files));
  }
  if (contest == record.contest && stamps == record.attempt_stamps) {
    return;
  }
  const bool may_reuse = record.contest && judge_alike(*record.contest, *contest);
  std::vector<Attempt> attempts;
  for (std::size_t index = 0; index < stamps.size(); ++index) {
    const auto old = std::ranges::find(record.attempt_stamps, stamps[index]);
    if (may_reuse && old != record.attempt_stamps.end()) {
      attempts.push_back(record.entrant->attempts[old - record.attempt_stamps.begin()]);
      continue;
    }
    // An archive may take much memory, so only so many are open at once.
    const std::scoped_lock slot(judging_slots_);
    attempts.push_back(judge_attempt(*contest, listed.attempts[index]));
  }
  record.entrant =
      std::make_shared<const Entrant>(choose_answers(*contest, listed, std::move(attempts)));
  record.attempt_stamps = std::move(stamps);
  record.contest = contest;
}

// Null if some entrant has been judged under another state of the contest.
std::shared_ptr<const Snapshot> LiveContest::snapshot_for(
    const std::shared_ptr<const Contest>& contest) {
  const std::scoped_lock lock(mutex_);
  if (!snapshot_ || snapshot_->contest != contest) {
    Snapshot snapshot{contest, {}};
    for (const auto& [id, entry] : judged_) {
      if (entry.first != contest) {
        return nullptr;
      }
      snapshot.entrants.emplace(id, entry.second);
    }
    snapshot_ = std::make_shared<const Snapshot>(std::move(snapshot));
  }
  return snapshot_;
}

}  // namespace leaf
