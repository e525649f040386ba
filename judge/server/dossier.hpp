// What the site remembers of one entrant. None of it changes once it is made, so threads share it
// freely.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "judge/standings/standings.hpp"
#include "judge/submissions/listing.hpp"

namespace leaf {

/// What a file counts for in an entrant's quota: even an empty one takes a folder and a block.
constexpr std::uint64_t disk_cost(std::uint64_t bytes) { return bytes + 8192; }

/// An Attempt in little room: most have one file.
struct KeptAttempt {
  /// Empty for the undated one.
  Path folder;
  std::optional<Time> time;
  int sequence = 1;
  /// Differs once any of its files has changed.
  std::size_t stamp = 0;
  /// Towards the quota. An archive counts for what it unpacks to.
  std::uint64_t cost = 0;
  std::string sender_name;
  /// After the position of their test.
  std::vector<std::pair<std::size_t, Answer>> answers;
  std::vector<Notice> notices;
};

using KeptAttempts = std::vector<std::shared_ptr<const KeptAttempt>>;

std::size_t stamp_of(const ListedAttempt& listed);

/// Throws JudgeError on a fault of the judges'.
std::shared_ptr<const KeptAttempt> judge_attempt(const Contest& contest,
                                                 const ListedAttempt& listed);

/// How much of an entrant's attempts is wanted.
enum class History { none, times, whole };

class Dossier {
 public:
  /// Throws JudgeError if an answer that counts is below a recorded lower bound.
  Dossier(const Contest& contest, std::string id, KeptAttempts attempts);

  /// As they stood at `until`, if that is given. `contest` is the one that it was made for.
  [[nodiscard]] Entrant entrant(const Contest& contest, History history,
                                std::optional<Time> until = {}) const;

  [[nodiscard]] const std::string& id() const { return id_; }
  /// The undated one first, and then from the oldest.
  [[nodiscard]] const KeptAttempts& attempts() const { return attempts_; }
  /// Their own; none if they are not ranked.
  [[nodiscard]] const Records& records() const { return records_; }
  [[nodiscard]] std::uint64_t cost() const { return cost_; }

 private:
  std::string id_;
  KeptAttempts attempts_;
  Records records_;
  std::uint64_t cost_ = 0;
};

}  // namespace leaf
