// Takes a class list into those that came before it. It may add pupils and correct addresses, and
// it never turns one pupil into another.
#pragma once

#include <string>
#include <vector>

#include "judge/identity/directory.hpp"

namespace leaf {

struct MergedList {
  /// All the lists together, by ID.
  std::vector<RosterLine> lines;
  /// For each row, the ID of its pupil.
  std::vector<std::string> ids;
};

/// Throws JudgeError if a row gives a known ID or address to another name. `roster_file` is where
/// messages say that the `earlier` lines are.
MergedList merge_class_list(const Directory& directory, std::vector<RosterLine> earlier,
                            const std::vector<RosterLine>& rows, const std::string& roster_file,
                            std::vector<std::string>& warnings);

}  // namespace leaf
