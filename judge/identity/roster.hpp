// Who is who. A folder, an address and a name in a download are only ways in which an entrant shows
// up; every way in asks the roster whose it is. Joining is a view: no file moves.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "judge/system/time.hpp"

namespace leaf {

struct RosterLine {
  std::string id;
  /// May be empty.
  std::string name;
  /// Addresses and other IDs that are this entrant.
  std::vector<std::string> also = {};
  /// Where it is written.
  std::string file = {};
  std::uint64_t line = 0;
  /// Their own deadline, in place of the contest's.
  std::optional<Time> closes = {};
  /// If not, they are left out of the standings, and never set p.
  bool is_ranked = true;
};

class Roster {
 public:
  Roster() = default;

  /// The lines of contest.yaml win over those that were learnt from class lists. Throws JudgeError
  /// if the former give one ID or address to two entrants.
  explicit Roster(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt = {});

  /// The entrant that an ID or an address is; itself if no line claims it.
  [[nodiscard]] std::string entrant_of(const std::string& id) const;

  /// Null for an entrant with no line.
  [[nodiscard]] const RosterLine* find(const std::string& entrant) const;

  /// The entrant's ID, and then the others that are theirs.
  [[nodiscard]] std::vector<std::string> ids_of(const std::string& entrant) const;

  /// By entrant.
  [[nodiscard]] const std::map<std::string, RosterLine>& lines() const { return lines_; }

  /// Every name and its entrant. A team also has those of its members.
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& names() const {
    return names_;
  }

 private:
  [[nodiscard]] const std::string* holder_of(const std::string& id) const;
  void add_alias(const std::string& alias, const std::string& entrant);
  void learn(const std::vector<RosterLine>& learnt);

  std::map<std::string, RosterLine> lines_;
  std::map<std::string, std::string> entrant_of_alias_;
  std::vector<std::pair<std::string, std::string>> names_;
};

/// Whether an ID has the form of an e-mail address.
bool is_address(std::string_view id);

}  // namespace leaf
