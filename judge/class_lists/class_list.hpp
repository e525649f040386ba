// The pupils in a class list: a column of IDs, or a table with names and addresses, as text or as a
// workbook. docs/class-lists.md has the rules.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/class_lists/list_choices.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct ClassList {
  std::vector<RosterLine> pupils;
  /// Which columns were taken, and which rows are not pupils.
  std::vector<std::string> notes;
};

/// What there is to choose from in a list, as far as it could be read.
struct ListOutline {
  std::vector<std::string> sheets;
  /// For each column, its heading, or else its first cell.
  std::vector<std::string> columns;
  /// Those that were taken, from 0.
  std::vector<std::size_t> names;
  std::vector<std::size_t> addresses;
  std::vector<std::size_t> ids;
};

/// A pupil's ID is the column of IDs, or else their address, or else their name. `warnings` says
/// how anything doubtful was read; what cannot be told is a JudgeError. `outline` is filled in even
/// then.
ClassList parse_class_list(std::string_view bytes, const std::string& file,
                           const ListChoices& choices, Warnings& warnings,
                           ListOutline* outline = nullptr);

}  // namespace leaf
