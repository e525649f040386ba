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
  /// Empty unless links are made.
  std::string token = {};
};

/// The IDs of entrants that the coach has typed, by their ID, address or name.
std::vector<std::string> typed_ids(const ContestFolder& folder,
                                   const std::vector<std::string>& typed, Warnings& warnings);

enum class Enrolment { dry_run, list_alone, with_links };

// Nothing is written if one of these throws. The caller holds the lock of the contest's folder.

/// Each of `typed` and then of `listed`. The latter enter the roster.
std::vector<Invited> enrol(const ContestFolder& folder, const std::vector<std::string>& typed,
                           const std::vector<RosterLine>& listed, Enrolment extent,
                           Warnings& warnings);

/// Takes these pupils off the class list. Their links and their files stay.
void unlist(const ContestFolder& folder, const std::vector<std::string>& ids);

}  // namespace leaf
