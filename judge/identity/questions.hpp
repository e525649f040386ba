// What the coach has still to say about who is who. A question is open until the roster knows its
// ID.
#pragma once

#include <string>
#include <vector>

#include "judge/identity/directory.hpp"

namespace leaf {

struct Likely {
  std::string entrant;
  /// Their ID, if they have no name.
  std::string name;
};

struct Question {
  /// The ID that the files are stored under.
  std::string id;
  /// The name on their latest e-mail, if any.
  std::string name;
  std::string reason;
  /// The entrants that it most likely is.
  std::vector<Likely> likely;
  /// If not, the files count meanwhile for an entrant of their own.
  bool is_held = false;
  /// A better ID than `id` for somebody new, if there is one: "cy" for "cy via teacher".
  std::string new_id = {};
};

/// Those about held files first, then those with a likely entrant, and then by ID.
std::vector<Question> open_questions(const Directory& directory);

/// Everybody who is likely in any of them.
std::set<std::string> named_in(const std::vector<Question>& questions);

/// A warning for each line of contest.yaml that seems to reach nobody.
std::vector<std::string> idle_lines(const Directory& directory,
                                    const std::vector<RosterLine>& own_lines);

/// For an ID that the coach has typed and that nobody has: a warning if somebody's is close to it.
std::string slip_warning(const Directory& directory, const std::string& id);

}  // namespace leaf
