// Brings people into a contest: their links, and what a class list says of them.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

struct Invited {
  /// As the contest knows it.
  std::string id;
  /// As the list or the command line gives them; either may be empty.
  std::string name;
  std::string address;
  /// Empty in a dry run.
  std::string token = {};
};

/// The IDs of entrants that the coach has typed, by their ID, address or name.
std::vector<std::string> typed_ids(const ContestFolder& folder,
                                   const std::vector<std::string>& typed, Warnings& warnings);

/// A new link for each of `typed` and then of `listed`. The latter enter the roster. Nothing is
/// written if it throws. The caller holds the lock of the contest's folder.
std::vector<Invited> enrol(const ContestFolder& folder, const std::vector<std::string>& typed,
                           const std::vector<RosterLine>& listed, bool is_dry_run,
                           Warnings& warnings);

}  // namespace leaf
