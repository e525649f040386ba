// PUT /api/submissions/FILENAME: from the limits, through the disk, to the verdicts.
#pragma once

#include <chrono>
#include <deque>
#include <map>
#include <memory>
#include <mutex>

#include "judge/server/http.hpp"
#include "judge/server/live_contest.hpp"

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

class Uploads {
 public:
  Uploads(LiveContest& live, UploadLimits limits, Log log);

  /// Throws a Refusal if it is clear already that the upload cannot be taken.
  std::unique_ptr<BodyReceiver> begin(const Sender& sender, const std::string& name,
                                      std::optional<std::uint64_t> length);

 private:
  friend class Upload;

  struct Account {
    std::deque<std::chrono::steady_clock::time_point> recent;
    // By uploads that are not yet counted in the entrant's disk use.
    std::uint64_t reserved = 0;
  };

  void count_towards_rate(const std::string& entrant);
  void reserve(const std::string& entrant, std::uint64_t bytes);
  void release(const std::string& entrant, std::uint64_t bytes);

  LiveContest& live_;
  UploadLimits limits_;
  Log log_;
  std::mutex mutex_;
  std::map<std::string, Account> accounts_;
};

}  // namespace leaf
