// Who is who over several contests, each with a roster of its own.
//
// As within one contest, an ID or an address says who somebody is, and so does an ID that is
// another contest's name for them. Nothing joins two different names, or two entrants of one
// contest: two class lists may both number from 1. What is not certain stays apart, and is a doubt.
#pragma once

#include <string>
#include <vector>

namespace leaf {

/// An entrant of one contest.
struct Appearance {
  std::size_t round = 0;
  /// Their own ID, and then their other IDs and addresses.
  std::vector<std::string> ids;
  /// It may be empty.
  std::string name;
  /// A sender's own choice of name tells people apart, and joins nobody.
  bool is_name_claimed = false;
};

/// Two appearances that count apart, though they have something in common.
struct Doubt {
  std::size_t one = 0;
  std::size_t other = 0;
  /// If not, they have only a name in common.
  bool shares_an_id = false;
};

struct People {
  /// For each appearance, the first that is the same person.
  std::vector<std::size_t> person_of;
  std::vector<Doubt> doubts;
};

People match_rounds(const std::vector<Appearance>& appearances);

}  // namespace leaf
