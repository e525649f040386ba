// The contest as the site knows it now. It holds nothing that cannot be read from the folder again,
// and it reads nothing itself: uploads add their attempts, and a FolderWatcher does the rest.
//
// All changes are made to folders, and never to entrants. Whose a folder is, is asked as a change
// goes in, so work that began under an older roster cannot bring that roster back.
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

/// All that one entrant's upload needs.
struct OwnView {
  std::shared_ptr<const Contest> contest;
  Records records;
  std::shared_ptr<const Dossier> dossier;
};

/// The whole contest at one moment.
struct Snapshot {
  std::shared_ptr<const Contest> contest;
  Records records;
  /// By ID.
  std::vector<std::shared_ptr<const Dossier>> dossiers;

  /// For the entrant that `id` is.
  [[nodiscard]] OwnView view_of(const std::string& id) const;

  /// As `leaf score` gives them; or as they stood at `until`.
  [[nodiscard]] Standings standings(
      std::optional<Time> until,
      const std::function<History(const std::string&)>& history_of) const;
};

/// Whether every file has the same result in both.
bool judge_alike(const Contest& a, const Contest& b);

class LiveContest {
 public:
  std::shared_ptr<const Contest> contest();
  /// For the entrant that `id` is.
  OwnView view_of(const std::string& id);
  /// The very same one until something changes.
  std::shared_ptr<const Snapshot> snapshot();

  /// Gives a folder these attempts, or with null forgets it. `view` is that of its ID, and is
  /// updated. False, and nothing changes, if the entrant or the contest has changed since.
  bool replace(OwnView& view, const EntrantFolder& folder,
               std::shared_ptr<const KeptAttempts> attempts);

  /// Starts afresh.
  void reset(std::shared_ptr<const Contest> contest, std::vector<KeptFolder> folders);

  /// Takes a contest that judges alike. Folders go to whomever its roster says.
  void change_settings(std::shared_ptr<const Contest> contest);

 private:
  using Dossiers = std::map<std::string, std::shared_ptr<const Dossier>>;

  static Dossiers dossiers_of(const Contest& contest, std::vector<KeptFolder> folders);
  void count_records();

  std::mutex mutex_;
  std::shared_ptr<const Contest> contest_;
  Dossiers dossiers_;
  Records records_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace leaf
