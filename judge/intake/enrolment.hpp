// Brings people into a contest: their links, and what a class list says of them.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

struct Invited {
  /// As the contest knows it.
  std::string id;
  std::string token;
};

/// A new link for each of `typed` and then of `listed`. The latter enter the roster. The caller
/// holds the lock of the contest's folder.
std::vector<Invited> enrol(const ContestFolder& folder, const std::vector<std::string>& typed,
                           std::vector<RosterLine> listed, Warnings& warnings);

}  // namespace leaf
