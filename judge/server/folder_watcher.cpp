#include "judge/server/folder_watcher.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {
namespace {

constexpr std::chrono::seconds between_looks(1);
// Looking within an attempt takes some twenty microseconds, so this is a fiftieth of a processor.
constexpr std::int64_t attempts_a_look = 1000;
constexpr std::chrono::milliseconds patience_with_files(300);
constexpr std::chrono::seconds patience_with_settings(2);
constexpr int workers = 4;

template <typename Item, typename PathOf = std::identity>
std::string stamp_of(const std::vector<Item>& items, PathOf path_of = {}) {
  std::string stamp;
  for (const Item& item : items) {
    const Path& path = std::invoke(path_of, item);
    stamp += path.string() + ' ' + change_stamp(path) + '\n';
  }
  return stamp;
}

std::string settings_stamp_of(const ContestFolder& folder) {
  return change_stamp(folder.settings()) + ' ' + change_stamp(folder.roster()) + ' ' +
         change_stamp(folder.rulings());
}

// The attempts that are in a folder now. Those of `known` are not judged again unless they have
// changed, which for dated ones is noticed only with `looks_within`.
KeptAttempts read_attempts(const Contest& contest, const Path& path, const KeptAttempts& known,
                           bool looks_within, const Log& on_fault) {
  std::unordered_map<std::string_view, std::shared_ptr<const KeptAttempt>> by_folder;
  for (const auto& attempt : known) {
    by_folder[attempt->folder.native()] = attempt;
  }
  KeptAttempts attempts;
  const ListedEntrant listed = list_entrant("", {path}, [&](const Path& folder) {
    const auto found = looks_within ? by_folder.end() : by_folder.find(folder.native());
    if (found != by_folder.end()) {
      attempts.push_back(found->second);
    }
    return found != by_folder.end();
  });
  for (const ListedAttempt& attempt : listed.attempts) {
    const auto old = by_folder.find(attempt.folder.native());
    std::shared_ptr<const KeptAttempt> kept = old == by_folder.end() ? nullptr : old->second;
    try {
      kept = kept && kept->stamp == stamp_of(attempt) ? kept : judge_attempt(contest, attempt);
    } catch (const JudgeError& fault) {
      on_fault(fault.what());
    }
    if (kept) {
      attempts.push_back(std::move(kept));
    }
  }
  std::ranges::sort(attempts, is_kept_older);
  return attempts;
}

}  // namespace

FolderWatcher::FolderWatcher(FolderOpener open_folder, LiveContest& live, FairShare& share,
                             int threads, Log log)
    : open_folder_(std::move(open_folder)),
      folder_(open_folder_()),
      live_(live),
      share_(share),
      threads_(threads),
      log_(std::move(log)) {
  reload_if_changed();
  running_.emplace_back([this] { watch(); });
  for (int worker = 0; worker < workers; ++worker) {
    running_.emplace_back([this] { work(); });
  }
}

FolderWatcher::~FolderWatcher() {
  std::unique_lock lock(mutex_);
  is_stopping_ = true;
  wake_watcher_.notify_all();
  wake_worker_.notify_all();
  lock.unlock();
  std::ranges::for_each(running_, &std::thread::join);
}

void FolderWatcher::await_settings() {
  const std::string stamp = settings_stamp_of(folder_);
  std::unique_lock lock(mutex_);
  if (stamp != settings_stamp_) {
    const std::uint64_t wanted = looks_wanted_ = looks_begun_ + 1;
    wake_watcher_.notify_one();
    progress_.wait_for(lock, patience_with_settings,
                       [&] { return is_rejudging_ || looks_done_ >= wanted; });
  }
}

void FolderWatcher::await_folder() {
  std::unique_lock lock(mutex_);
  const std::uint64_t wanted = looks_wanted_ = looks_begun_ + 1;
  wake_watcher_.notify_one();
  progress_.wait_for(lock, patience_with_files, [&] { return looks_done_ >= wanted; });
  // Nobody waits for a job that has already proved slow.
  const Clock::time_point recently = Clock::now() - patience_with_files;
  progress_.wait_for(lock, patience_with_files, [&] {
    return std::ranges::none_of(busy_, [&](const auto& job) { return job.second > recently; });
  });
}

void FolderWatcher::watch() {
  std::unique_lock lock(mutex_);
  for (Clock::time_point next_round = Clock::now() + between_looks; !is_stopping_;) {
    wake_watcher_.wait_until(lock, next_round,
                             [&] { return is_stopping_ || looks_wanted_ > looks_begun_; });
    const bool goes_round = Clock::now() >= next_round;
    next_round = goes_round ? Clock::now() + between_looks : next_round;
    ++looks_begun_;
    lock.unlock();
    try {
      look(goes_round);
    } catch (const std::exception& fault) {
      complain(fault.what());
    }
    lock.lock();
    is_rejudging_ = false;
    looks_done_ = looks_begun_;
    progress_.notify_all();
  }
}

void FolderWatcher::look(bool goes_round) {
  reload_if_changed();
  const std::shared_ptr<const Snapshot> snapshot = live_.snapshot();
  if (std::string stamp = change_stamp(folder_.submissions()) + change_stamp(folder_.held());
      stamp != listing_stamp_) {
    Warnings told_by_scoring;
    folders_ = group_by_entrant(
        list_entrant_folders(snapshot->contest->folder, snapshot->contest->roster, told_by_scoring),
        snapshot->contest->roster);
    listing_stamp_ = std::move(stamp);
  }
  // Those that are known and no longer listed must be looked for too.
  for (const auto& dossier : snapshot->dossiers) {
    std::vector<EntrantFolder>& listed = folders_[dossier->id()];
    for (const EntrantFolder& known : dossier->folders()) {
      if (std::ranges::count(listed, known) == 0) {
        listed.push_back(known);
      }
    }
  }
  for (const auto& [entrant, folders] : folders_) {
    std::string stamp = stamp_of(folders, &EntrantFolder::path);
    const auto seen = stamps_.find(entrant);
    if ((seen == stamps_.end() || seen->second != stamp) && enqueue(entrant, false)) {
      stamps_[entrant] = std::move(stamp);
    }
  }
  if (goes_round) {
    go_round();
  }
}

void FolderWatcher::reload_if_changed() {
  const std::string settings_stamp = settings_stamp_of(folder_);
  std::string stamp = settings_stamp + stamp_of(list_folder(folder_.inputs())) +
                      stamp_of(list_folder(folder_.references())) +
                      stamp_of(list_files(folder_.task_files()),
                               [](const ListedFile& file) { return file.place.file; });
  if (std::exchange(judges_stamp_, stamp) == stamp) {
    return;
  }
  const std::shared_ptr<const Contest> before = live_.contest();
  Warnings warnings;
  try {
    const auto contest = std::make_shared<const Contest>(open_contest(open_folder_(), warnings));
    if (before && before->task().pictures() != contest->task().pictures()) {
      throw JudgeError(
          located(folder_.settings().string(), 0,
                  "expected the same kind of task, found another, which takes a restart"));
    }
    if (!before) {
      judge_everything(contest, [](const std::string& fault) { throw JudgeError(fault); });
    } else if (judge_alike(*before, *contest)) {
      live_.change_settings(contest);
      // Held files may have begun to count again.
      stamps_.clear();
    } else {
      judge_everything(contest, [this](const std::string& fault) { complain(fault); });
    }
    listing_stamp_.clear();
    ++revision_;
  } catch (const JudgeError& error) {
    if (!before) {
      throw;
    }
    warnings.push_back(std::string(error.what()) + "; the site goes on as it was");
  }
  std::ranges::for_each(warnings, log_);
  const std::scoped_lock lock(mutex_);
  settings_stamp_ = settings_stamp;
}

// Meanwhile the site goes on as it was. What is uploaded then changes a stamp.
void FolderWatcher::judge_everything(const std::shared_ptr<const Contest>& contest,
                                     const Log& on_fault) {
  {
    const std::scoped_lock lock(mutex_);
    is_rejudging_ = looks_begun_ > 0;
    progress_.notify_all();
  }
  Warnings told_by_scoring;
  const std::vector<EntrantFolder> listed =
      list_entrant_folders(contest->folder, contest->roster, told_by_scoring);
  stamps_.clear();
  for (const auto& [entrant, folders] : group_by_entrant(listed, contest->roster)) {
    stamps_[entrant] = stamp_of(folders, &EntrantFolder::path);
  }
  std::vector<KeptFolder> judged(listed.size());
  parallel_for(listed.size(), threads_, [&](std::size_t index) {
    judged[index] = {listed[index], std::make_shared<const KeptAttempts>(read_attempts(
                                        *contest, listed[index].path, {}, true, on_fault))};
  });
  live_.reset(contest, std::move(judged));
}

void FolderWatcher::go_round() {
  round_allowance_ = std::min(round_allowance_ + attempts_a_look, attempts_a_look);
  for (std::size_t visits = 0; round_allowance_ > 0 && visits < folders_.size(); ++visits) {
    auto next = folders_.upper_bound(last_visited_);
    if (next == folders_.end()) {
      next = folders_.begin();
      // A stamp misses a change within the same tick of the clock, so each round lists afresh.
      listing_stamp_.clear();
    }
    last_visited_ = next->first;
    // An entrant costs about as much as a few attempts.
    round_allowance_ -= std::ssize(live_.view_of(last_visited_).dossier->attempts()) + 4;
    enqueue(last_visited_, true);
  }
}

// Not while they are busy: a worker would only wait for them.
bool FolderWatcher::enqueue(const std::string& entrant, bool looks_within) {
  if (share_.is_held_by(entrant)) {
    return false;
  }
  const std::scoped_lock lock(mutex_);
  if (!busy_.emplace(entrant, looks_within ? Clock::time_point() : Clock::now()).second) {
    return false;
  }
  jobs_.push_back({entrant, folders_.at(entrant), looks_within});
  wake_worker_.notify_one();
  return true;
}

void FolderWatcher::work() {
  std::unique_lock lock(mutex_);
  for (;;) {
    wake_worker_.wait(lock, [&] { return is_stopping_ || !jobs_.empty(); });
    if (is_stopping_) {
      return;
    }
    const Job job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    for (const EntrantFolder& folder : job.folders) {
      try {
        const FairShare::Turn turn(share_, job.entrant);
        refresh(folder, job.looks_within);
      } catch (const std::exception& fault) {
        complain(fault.what());
      }
    }
    lock.lock();
    busy_.erase(job.entrant);
    progress_.notify_all();
  }
}

// The disk is read after the view is taken, so an upload in between is either seen, or makes
// replace() fail.
void FolderWatcher::refresh(const EntrantFolder& folder, bool looks_within) {
  std::shared_ptr<const Contest> judged_for;
  KeptAttempts judged;
  for (;;) {
    OwnView view = live_.view_of(folder.id);
    const std::shared_ptr<const KeptAttempts> before = view.dossier->attempts_in(folder);
    KeptAttempts known = before ? *before : KeptAttempts();
    if (judged_for && judge_alike(*judged_for, *view.contest)) {
      known.insert(known.end(), judged.begin(), judged.end());
    }
    judged_for = view.contest;
    std::shared_ptr<const KeptAttempts> after;
    if (Warnings told_by_scoring;
        entrant_folder_at(view.contest->folder, folder.path, told_by_scoring) == folder) {
      judged = read_attempts(*view.contest, folder.path, known, looks_within,
                             [this](const std::string& fault) { complain(fault); });
      after = before && *before == judged ? before : std::make_shared<const KeptAttempts>(judged);
    }
    if (after == before || live_.replace(view, folder, after)) {
      return;
    }
  }
}

void FolderWatcher::complain(const std::string& fault) {
  std::unique_lock lock(mutex_);
  if (complaints_.insert(fault).second) {
    lock.unlock();
    log_(fault + "; the site goes on without it");
  }
}

}  // namespace leaf
