// Entrants who handed in the same solution. The task says which are the same.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/submissions/entrant.hpp"

namespace leaf {

/// One solution that several have.
struct SharedSolution {
  struct Holder {
    std::string entrant;
    /// Of their first attempt with it.
    std::optional<Time> time;
    Objective objective;
  };

  int test = 0;
  /// By ID.
  std::vector<Holder> holders;
  /// The obvious method that gives it, if one does.
  std::string method;

  /// Nothing on a tie, or if a file has no time.
  [[nodiscard]] std::optional<std::string> first() const;
};

/// All that exactly these entrants share.
struct CopyGroup {
  std::vector<std::string> entrants;
  /// Whether the reference has these solutions too. One entrant is then enough.
  bool is_reference = false;
  std::vector<SharedSolution> solutions;

  [[nodiscard]] bool is_likely_by_chance() const;
};

/// Looks at the valid answers of every attempt, which must be judged with Detail::shapes. Solutions
/// with too little choice in them are left out. The strongest evidence comes first.
std::vector<CopyGroup> find_copies(const Contest& contest, const std::vector<Entrant>& entrants);

}  // namespace leaf
