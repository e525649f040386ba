// What the site remembers of one entrant. None of it changes once it is made, so threads share it
// freely.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "judge/standings/standings.hpp"
#include "judge/submissions/attempts.hpp"

namespace leaf {

/// What a file counts for in an entrant's quota: even an empty one takes a folder and a block.
constexpr std::uint64_t disk_cost(std::uint64_t bytes) { return bytes + 8192; }

struct KeptAttempt : JudgedAttempt {
  /// Differs once any of its files has changed.
  std::size_t stamp = 0;
  /// Towards the quota. An archive counts for what it unpacks to.
  std::uint64_t cost = 0;
  std::string sender_name = {};
};

using KeptAttempts = std::vector<std::shared_ptr<const KeptAttempt>>;

/// What one folder holds, whoever's it is. So no edit of the roster can outdate it.
struct KeptFolder : EntrantFolder {
  /// From the oldest. Never null.
  std::shared_ptr<const KeptAttempts> attempts;
};

/// is_older(), for pointers.
inline constexpr auto is_kept_older = [](const auto& a, const auto& b) { return is_older(*a, *b); };

std::size_t stamp_of(const ListedAttempt& listed);

/// Throws JudgeError on a fault of the judges'.
std::shared_ptr<const KeptAttempt> judge_attempt(const Contest& contest,
                                                 const ListedAttempt& listed);

/// An entrant's folders, as one roster joins them.
class Dossier {
 public:
  /// `folders` are in order of their paths. Throws JudgeError if an answer that counts is below a
  /// recorded lower bound.
  Dossier(const Contest& contest, std::string id, std::vector<KeptFolder> folders);

  /// As they stood at `until`, if that is given. `contest` is the one that it was made for.
  [[nodiscard]] Entrant entrant(const Contest& contest, History history,
                                std::optional<Time> until = {}) const;

  /// Null if that folder is not among theirs.
  [[nodiscard]] std::shared_ptr<const KeptAttempts> attempts_in(const EntrantFolder& folder) const;

  [[nodiscard]] const std::string& id() const { return id_; }
  /// None if they are not in submissions/.
  [[nodiscard]] const std::vector<KeptFolder>& folders() const { return folders_; }
  /// The undated one first, and then from the oldest.
  [[nodiscard]] const std::vector<const KeptAttempt*>& attempts() const { return attempts_; }
  /// Their own; none if they are not ranked.
  [[nodiscard]] const Records& records() const { return records_; }
  [[nodiscard]] std::uint64_t cost() const { return cost_; }

 private:
  std::string id_;
  std::vector<KeptFolder> folders_;
  // Only if several folders have undated files.
  std::unique_ptr<const KeptAttempt> joined_undated_;
  // These point into the two above.
  std::vector<const KeptAttempt*> attempts_;
  Records records_;
  std::uint64_t cost_ = 0;
};

}  // namespace leaf
