// Everybody whom a contest knows of: from its roster, its invitations and its stored files.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

class KnownEntrants {
 public:
  /// `roster` must outlive it. Invitations that cannot be read are a warning.
  KnownEntrants(const ContestFolder& folder, const Roster& roster, Warnings& warnings);

  /// The ID that a new arrival goes under: a known one that differs only in case or Unicode form,
  /// or else its own. Throws JudgeError if that could be several entrants.
  [[nodiscard]] std::string spelling_of(const std::string& id) const;

  /// Whether the coach has named this entrant, in the roster or by an invitation.
  [[nodiscard]] bool is_declared(const std::string& id) const;
  [[nodiscard]] bool is_known(const std::string& id) const { return ids_.contains(id); }

  /// The declared entrants with this ID or name, in any order of its words.
  [[nodiscard]] std::set<std::string> named(const std::string& label) const;

  /// Notes a new ID, and returns a warning if it looks like somebody else's. With `was_typed`, a
  /// slip of the keyboard counts too.
  std::optional<std::string> add(const std::string& id, bool was_typed = false);

  /// Warns of IDs that look alike, and of roster lines that just miss somebody.
  void warn(Warnings& warnings) const;

 private:
  void index(const std::string& id);
  void declare(const std::string& id);
  [[nodiscard]] std::optional<std::string> lookalike_of(const std::string& id) const;
  [[nodiscard]] std::optional<std::string> near_miss(const std::string& id,
                                                     bool undeclared_only) const;
  [[nodiscard]] std::string how_to_join(const std::string& id, const std::string& other) const;

  const Roster& roster_;
  Path submissions_;
  std::set<std::string> ids_;
  std::set<std::string> stored_;
  std::set<std::string> declared_;
  std::map<std::string, std::set<std::string>> by_folded_;
  std::map<std::string, std::set<std::string>> by_look_;
  // Declared entrants, by the squashed forms of their IDs and names.
  std::map<std::string, std::set<std::string>> by_name_;
};

}  // namespace leaf
