// Everybody in a round, whether or not they have handed anything in.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/standings/standings.hpp"

namespace leaf {

struct RollEntry {
  /// With no attempts and no rank, for one who has sent nothing.
  Standing standing;
  bool is_invited = false;
  bool is_ranked = true;
  /// Their own deadline.
  std::optional<Time> closes;
  std::vector<std::string> addresses;
};

/// A row with no attempts for each listed or named entrant that the standings lack, by ID.
std::vector<Standing> absentees(const Contest& contest, const Standings& standings);

/// Those of the standings, the roster and the invitations, by ID.
std::vector<RollEntry> take_roll(const Contest& contest, const Standings& standings);

}  // namespace leaf
