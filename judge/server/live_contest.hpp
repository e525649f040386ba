// A contest folder, kept judged as it changes. The folder stays the only store: this holds nothing
// that cannot be read from it again, and replays only the attempts that are new or have changed.
#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "judge/standings/standings.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/fair_semaphore.hpp"

namespace leaf {

using Log = std::function<void(const std::string&)>;

/// What a file counts for in an entrant's quota: even an empty one takes a folder and a block.
constexpr std::uint64_t disk_cost(std::uint64_t bytes) { return bytes + 8192; }

/// The contest at one moment. Snapshots share what has not changed between them.
struct Snapshot {
  std::shared_ptr<const Contest> contest;
  std::map<std::string, std::shared_ptr<const Entrant>> entrants;

  /// With the attempts of `detailed` alone, which is much quicker; they are in it even if they have
  /// handed in nothing.
  [[nodiscard]] Standings standings_for(const std::string& detailed) const;

  /// As `leaf score` gives them; or as they stood at `until`.
  [[nodiscard]] Standings standings(std::optional<Time> until) const;
};

/// Safe for many threads.
class LiveContest {
 public:
  /// Judges everything, and throws as open_contest() does.
  LiveContest(const Path& root, int threads, Log log);

  /// The judges' side, opened again if it has changed. While that fails, the last good one.
  std::shared_ptr<const Contest> contest();

  /// Up to date for one entrant.
  std::shared_ptr<const Snapshot> refresh(const std::string& entrant);

  /// Up to date for every new attempt. Changes within an attempt are noticed after a few seconds.
  std::shared_ptr<const Snapshot> refresh();

  /// What an entrant's files took on disk at their last refresh.
  std::uint64_t disk_use(const std::string& entrant);

 private:
  struct Record {
    std::mutex mutex;
    std::string stamp;
    std::shared_ptr<const Contest> contest;
    std::shared_ptr<const Entrant> entrant;
    // For each of the entrant's attempts.
    std::vector<std::string> attempt_stamps;
    std::uint64_t disk_use = 0;
  };

  Record& record_of(const std::string& entrant);
  void update(const std::string& id, const std::vector<Path>& paths,
              const std::shared_ptr<const Contest>& contest, bool looks_deep, bool waits);
  void rejudge(Record& record, const ListedEntrant& listed,
               const std::shared_ptr<const Contest>& contest);
  std::shared_ptr<const Snapshot> refresh_all(bool looks_deep, bool waits);
  std::shared_ptr<const Snapshot> snapshot_for(const std::shared_ptr<const Contest>& contest);

  ContestFolder folder_;
  int threads_;
  Log log_;
  FairSemaphore judging_slots_;

  std::mutex contest_mutex_;
  std::string contest_stamp_;
  std::shared_ptr<const Contest> contest_;

  // Held for a whole pass over the entrants.
  std::mutex pass_mutex_;
  std::chrono::steady_clock::time_point next_deep_pass_;

  // Guards the rest, and is never held while waiting for another.
  std::mutex mutex_;
  std::map<std::string, Record> records_;
  std::map<std::string, std::pair<std::shared_ptr<const Contest>, std::shared_ptr<const Entrant>>>
      judged_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace leaf
