// Keeps a LiveContest current as its folder is changed from outside the site.
//
// One thread compares the stamps of the settings and of each entrant's folder, and a few others
// judge what is new. An edit within an attempt changes none of those stamps, so they also go round
// all attempts, slowly. A fault is logged once, and the last good state stays.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <set>
#include <thread>

#include "judge/server/fair_share.hpp"
#include "judge/server/live_contest.hpp"

namespace leaf {

/// Gives the contest's folder, with its task as that is now.
using FolderOpener = std::function<ContestFolder()>;

class FolderWatcher {
 public:
  /// Judges everything first, and throws as `leaf score` does.
  FolderWatcher(FolderOpener open_folder, LiveContest& live, FairShare& share, int threads,
                Log log);
  FolderWatcher(const FolderWatcher&) = delete;
  FolderWatcher& operator=(const FolderWatcher&) = delete;
  ~FolderWatcher();

  /// If contest.yaml or the roster has just changed, gives the watcher a moment to read it.
  void await_settings();

  /// Asks for a look at the folder, and gives the watcher a moment to take in what is quick to
  /// judge.
  void await_folder();

  /// Rises whenever the judges' files have been read again.
  [[nodiscard]] int revision() const { return revision_; }

 private:
  using Clock = std::chrono::steady_clock;

  // The entrant only says whose turn it takes. Each folder is read for itself, so it does no harm
  // if the roster or the listing changes while a job waits.
  struct Job {
    std::string entrant;
    std::vector<EntrantFolder> folders;
    bool looks_within;
  };

  void watch();
  void look(bool goes_round);
  void reload_if_changed();
  void judge_everything(const std::shared_ptr<const Contest>& contest, const Log& on_fault);
  void go_round();
  bool enqueue(const std::string& entrant, bool looks_within);
  void work();
  void refresh(const EntrantFolder& folder, bool looks_within);
  void complain(const std::string& fault);

  FolderOpener open_folder_;
  // For its paths alone: the present task is the live contest's.
  ContestFolder folder_;
  LiveContest& live_;
  FairShare& share_;
  int threads_;
  Log log_;
  std::atomic<int> revision_ = 0;

  // The watching thread's own.
  std::string judges_stamp_;
  std::string listing_stamp_;
  std::map<std::string, std::vector<EntrantFolder>> folders_;
  std::map<std::string, std::string> stamps_;
  std::string last_visited_;
  std::int64_t round_allowance_ = 0;

  // Guards the rest, and is held only to read or set them.
  std::mutex mutex_;
  std::condition_variable wake_watcher_;
  std::condition_variable wake_worker_;
  std::condition_variable progress_;
  bool is_stopping_ = false;
  std::string settings_stamp_;
  std::uint64_t looks_wanted_ = 0;
  std::uint64_t looks_begun_ = 0;
  std::uint64_t looks_done_ = 0;
  bool is_rejudging_ = false;
  std::deque<Job> jobs_;
  // Those with a job, and since when.
  std::map<std::string, Clock::time_point> busy_;
  std::set<std::string> complaints_;
  std::vector<std::thread> running_;
};

}  // namespace leaf
