// Who is who. A folder, an address and a name in a download are only ways in which an entrant shows
// up; every way in asks the roster whose it is. Joining is a view: no file moves.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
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
  /// When a class list last changed it.
  std::optional<Time> listed = {};
};

/// What the coach has answered, by the ID that was asked about: an entrant, the ID itself for
/// somebody new, or nothing for files that are nobody's.
using Decisions = std::map<std::string, std::string>;

class Roster {
 public:
  Roster() = default;

  /// The lines of contest.yaml win over decisions, and those over what was learnt from class lists.
  /// A key of the first may be a pupil's ID, address or name. Throws JudgeError if they give one ID
  /// or address to two entrants, or two deadlines to one.
  explicit Roster(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt = {},
                  Decisions decisions = {});

  /// The entrant that an ID or an address is; itself if no line claims it.
  [[nodiscard]] std::string entrant_of(const std::string& id) const;

  /// Null for an entrant with no line.
  [[nodiscard]] const RosterLine* find(const std::string& entrant) const;

  /// The entrant's ID, and then the others that are theirs.
  [[nodiscard]] std::vector<std::string> ids_of(const std::string& entrant) const;

  /// Whether a line claims this ID or address.
  [[nodiscard]] bool knows(const std::string& id) const { return holder_of(id) != nullptr; }

  /// Whether a class list has this entrant, or a member of theirs.
  [[nodiscard]] bool is_listed(const std::string& entrant) const {
    return listed_.contains(entrant);
  }
  /// Whether a class list has this very ID, address or name.
  [[nodiscard]] bool lists(const std::string& text) const;
  [[nodiscard]] bool has_class_list() const { return !listed_.empty(); }

  /// An entrant's own deadline, and whether they are ranked. What is set here wins over their line,
  /// and gives them none: a question about them stays open.
  [[nodiscard]] std::optional<Time> closes_of(const std::string& entrant) const;
  [[nodiscard]] bool is_ranked(const std::string& entrant) const;
  void set_closes(const std::string& entrant, std::optional<Time> closes) {
    closes_[entrant] = closes;
  }
  void set_ranked(const std::string& entrant, bool is_ranked) { ranked_[entrant] = is_ranked; }
  /// The latest of all entrants' own deadlines.
  [[nodiscard]] std::optional<Time> last_close() const;

  [[nodiscard]] const Decisions& decisions() const { return decisions_; }

  /// By entrant.
  [[nodiscard]] const std::map<std::string, RosterLine>& lines() const { return lines_; }

  /// Every name and its entrant. A team also has those of its members.
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& names() const {
    return names_;
  }

 private:
  [[nodiscard]] const std::string* holder_of(const std::string& id) const;
  void add_alias(const std::string& alias, const std::string& entrant);
  void add_own(const std::vector<RosterLine>& own, const std::vector<RosterLine>& learnt);
  void add_own_aliases(const RosterLine& line, const std::string& entrant);
  void merge(const RosterLine& line, const std::string& entrant);
  void join(const std::string& id, const std::string& entrant);
  [[nodiscard]] std::string decided(std::string id) const;
  void learn(const std::vector<RosterLine>& learnt);

  std::map<std::string, RosterLine> lines_;
  std::map<std::string, std::string> entrant_of_alias_;
  std::vector<std::pair<std::string, std::string>> names_;
  std::set<std::string> listed_;
  std::set<std::string> listed_texts_;
  Decisions decisions_;
  std::map<std::string, std::optional<Time>> closes_;
  std::map<std::string, bool> ranked_;
};

/// Whether an ID has the form of an e-mail address.
bool is_address(std::string_view id);

}  // namespace leaf
