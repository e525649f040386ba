// Everybody whom a contest knows of: from its roster, its invitations and its stored files.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "judge/identity/lookalikes.hpp"
#include "judge/identity/name_index.hpp"
#include "judge/identity/roster.hpp"

namespace leaf {

constexpr std::string_view not_on_the_list = "it is on no list of entrants";

/// In the ID of held files, between two claims that disagree.
constexpr const char* via = " via ";

/// The files under one ID, and what their receipts say.
struct StoredId {
  /// The names on their e-mails, from the oldest.
  std::vector<std::string> names;
  /// As Account::key() gives them.
  std::set<std::string> accounts;
  /// Why the import asked whose they are, if it did, and whom it had in mind.
  std::string doubt;
  std::vector<std::string> likely;
};

struct StoredIds {
  std::map<std::string, StoredId> filed;
  /// These count only once the roster knows their ID.
  std::map<std::string, StoredId> held;
};

/// Its indexes are built on first use, so one thread may use it.
class Directory {
 public:
  /// `roster` must outlive it.
  Directory(const Roster& roster, std::set<std::string> invited, StoredIds stored);

  [[nodiscard]] const Roster& roster() const { return roster_; }
  [[nodiscard]] const std::set<std::string>& invited() const { return invited_; }
  [[nodiscard]] const StoredIds& stored() const { return stored_; }

  /// Whether the coach has named this entrant: in the roster, by an invitation or by an answer.
  [[nodiscard]] bool is_declared(const std::string& id) const {
    return roster_.knows(id) || invited_.contains(id);
  }

  /// Whether a class list lacks them, and they have only a ruling, which may be mistyped.
  [[nodiscard]] bool is_only_ruled_on(const std::string& id) const;

  /// Whether there is a class list, or else several people are named or invited.
  [[nodiscard]] bool expects_known_people() const { return expects_known_people_; }

  /// The known IDs that differ from this one only in case or Unicode form, one for each entrant.
  /// One that is known as it stands is the only one.
  [[nodiscard]] std::vector<std::string> spellings_of(const std::string& id) const;

  /// Of the declared entrants.
  [[nodiscard]] const NameIndex& names() const;
  [[nodiscard]] const Lookalikes& lookalikes() const;

  /// The declared entrants whose name this is, and no more.
  [[nodiscard]] std::set<std::string> called(const std::string& name) const;

  /// The declared entrants that somebody with this ID and name most likely is.
  [[nodiscard]] std::vector<std::string> likeliest(const std::string& id,
                                                   const std::string& name) const;

  /// "Ann Lee (p01)", or the ID alone.
  [[nodiscard]] std::string describe(const std::string& entrant) const;

 private:
  const Roster& roster_;
  std::set<std::string> invited_;
  StoredIds stored_;
  bool expects_known_people_ = false;
  // Each ID and address that is declared or stored, as its folder is or would be called.
  std::map<std::string, std::set<std::string>> by_comparable_id_;
  mutable std::optional<NameIndex> names_;
  mutable std::optional<Lookalikes> lookalikes_;
};

}  // namespace leaf
