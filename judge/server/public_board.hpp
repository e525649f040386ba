// What anyone may see: the report's pages without solutions, and the standings as JSON.
#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "judge/server/fair_share.hpp"
#include "judge/server/live_contest.hpp"

namespace leaf {

/// Whether a name has the form of one of its files.
bool is_of_the_board(const std::string& name);

/// Safe for many threads. A file is made when it is asked for, one at a time, and is kept.
class PublicBoard {
 public:
  explicit PublicBoard(LiveContest& live) : live_(live) {}

  /// Nothing if there is no such file. Throws a Refusal if it may not be seen. While the site
  /// `is_busy`, the file may lack the latest few seconds of uploads.
  std::optional<std::string> file(const std::string& name, bool is_busy);

 private:
  using Clock = std::chrono::steady_clock;

  struct Made {
    std::weak_ptr<const Snapshot> snapshot;
    std::shared_ptr<const Contest> contest;
    std::optional<Time> frozen;
    bool has_opened;
    std::string bytes;
    /// Until when it will do on a busy site.
    Clock::time_point expires;
  };

  std::shared_ptr<const Made> find(const std::string& name);

  LiveContest& live_;
  FairShare share_{1};
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<const Made>> files_;
};

}  // namespace leaf
