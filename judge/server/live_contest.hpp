// The contest as the site knows it now. It holds nothing that cannot be read from the folder again,
// and it reads nothing itself: uploads add their attempts, and a FolderWatcher does the rest.
//
// The one locking rule: the mutex guards only the exchange of pointers to things that never change.
// Nobody holds it while touching the disk, judging, or taking another lock.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "judge/server/dossier.hpp"

namespace leaf {

using Log = std::function<void(const std::string&)>;
using Dossiers = std::map<std::string, std::shared_ptr<const Dossier>>;

/// All that one entrant's upload needs.
struct OwnView {
  std::shared_ptr<const Contest> contest;
  Records records;
  std::shared_ptr<const Dossier> dossier;
  /// Whether they are in submissions/. If not, the dossier has no attempts.
  bool is_present = false;
};

/// The whole contest at one moment.
struct Snapshot {
  std::shared_ptr<const Contest> contest;
  Records records;
  /// By ID.
  std::vector<std::shared_ptr<const Dossier>> dossiers;

  /// As `leaf score` gives them; or as they stood at `until`.
  [[nodiscard]] Standings standings(
      std::optional<Time> until,
      const std::function<History(const std::string&)>& history_of) const;
};

/// Whether every file has the same judgement in both.
bool judge_alike(const Contest& a, const Contest& b);

class LiveContest {
 public:
  std::shared_ptr<const Contest> contest();
  /// For the entrant that `id` is.
  OwnView view_of(const std::string& id);
  /// The very same one until something changes.
  std::shared_ptr<const Snapshot> snapshot();

  /// Gives the entrant of `view` these attempts, and updates `view`. False, and nothing changes, if
  /// they or the contest have changed since it was taken.
  bool replace(OwnView& view, KeptAttempts attempts, bool is_present = true);

  /// Starts afresh.
  void reset(std::shared_ptr<const Contest> contest, Dossiers dossiers);

  /// Takes a contest that judges alike. Attempts go to whomever its roster says.
  void change_settings(std::shared_ptr<const Contest> contest);

 private:
  void count_records();

  std::mutex mutex_;
  std::shared_ptr<const Contest> contest_;
  Dossiers dossiers_;
  Records records_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace leaf
