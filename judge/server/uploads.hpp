// PUT /api/submissions/FILENAME and POST /api/submissions: from the limits, through the disk, to
// the verdicts.
#pragma once

#include <atomic>
#include <chrono>
#include <deque>
#include <map>
#include <memory>
#include <mutex>

#include "judge/server/folder_watcher.hpp"
#include "judge/server/http.hpp"

namespace leaf {

struct UploadLimits {
  std::uint64_t max_size = std::uint64_t{64} << 20;
  /// For each entrant.
  std::uint64_t quota = std::uint64_t{1} << 30;
  int per_minute = 120;
};

/// Throws a Refusal before the opening.
void require_open(const Settings& settings, Time now);

/// Gives the ID of an upload's link, and throws a Refusal once that has been revoked.
using Sender = std::function<std::string()>;

/// An entrant's uploads that were turned down since the last one that was kept.
struct RefusedUploads {
  int count = 0;
  /// Of the latest.
  std::string file = {};
  Text reason = {};
  Blanks blanks = {};

  bool operator==(const RefusedUploads&) const = default;
};

class Uploads {
 public:
  Uploads(LiveContest& live, FolderWatcher& watcher, FairShare& share, UploadLimits limits,
          Log log);

  [[nodiscard]] const UploadLimits& limits() const { return limits_; }
  /// By the ID of the link. They are forgotten when the site stops.
  [[nodiscard]] std::map<std::string, RefusedUploads> refused();
  [[nodiscard]] bool are_under_way() const { return under_way_ > 0; }

  /// Throws a Refusal if it is clear already that the upload cannot be taken. With no `name`, it is
  /// a form, whose files make one attempt.
  std::unique_ptr<BodyReceiver> begin(Sender sender, const std::optional<std::string>& name,
                                      std::optional<std::uint64_t> length);

 private:
  friend class Upload;

  struct Account {
    std::deque<std::chrono::steady_clock::time_point> recent;
    // By uploads that are not yet counted in the entrant's disk use.
    std::uint64_t reserved = 0;
  };

  /// Null for an upload that was kept.
  void note_outcome(const std::string& id, const std::string& file, const Refusal* refusal);
  void count_towards_rate(const std::string& entrant);
  /// `entrant` is who the link's `id` was when the upload began.
  void reserve(const std::string& entrant, const std::string& id, std::uint64_t bytes);
  void release(const std::string& entrant, std::uint64_t bytes);

  LiveContest& live_;
  FolderWatcher& watcher_;
  FairShare& share_;
  std::atomic<int> under_way_ = 0;
  UploadLimits limits_;
  Log log_;
  std::mutex mutex_;
  std::map<std::string, Account> accounts_;
  std::map<std::string, RefusedUploads> refused_;
};

}  // namespace leaf
