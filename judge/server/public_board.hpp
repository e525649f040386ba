// What anyone may see: the report's pages without solutions, and the standings as JSON.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "judge/server/live_contest.hpp"

namespace leaf {

/// Safe for many threads. Each file is made once for each state of the contest.
class PublicBoard {
 public:
  explicit PublicBoard(LiveContest& live) : live_(live) {}

  /// Nothing if there is no such file. Throws a Refusal if it may not be seen.
  std::optional<std::string> file(const std::string& name);

 private:
  [[nodiscard]] std::optional<std::string> make(const std::string& name) const;

  LiveContest& live_;
  std::mutex mutex_;
  std::shared_ptr<const Snapshot> snapshot_;
  std::optional<Time> frozen_;
  Standings standings_;
  std::map<std::string, std::string> files_;
};

}  // namespace leaf
