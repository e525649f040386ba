// Tells a sheet's headings and its pupils' rows from titles, comments, totals and the like.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/class_lists/headings.hpp"
#include "judge/class_lists/list_choices.hpp"
#include "judge/class_lists/row_remarks.hpp"

namespace leaf {

struct PupilTable {
  /// Has no cells if there are none.
  SheetRow headings;
  /// One for each column, be it headed or not.
  std::vector<Heading> meanings;
  std::vector<SheetRow> rows;
  /// Whether a heading is one that leaf knows, or that the coach named.
  bool has_known_headings = false;
  /// One column, in which each cell is an ID.
  bool is_list_of_ids = false;
};

/// `remarks` names every row that is left out.
PupilTable find_table(std::vector<SheetRow> rows, const ListChoices& choices, RowRemarks& remarks);

/// Whether there are headings that leaf knows, or addresses.
bool shows_pupils(const std::vector<SheetRow>& rows);

/// "a@example.org", "mailto:a@example.org" or "Name <a@example.org>"; several may share a cell.
std::vector<std::string> addresses_in(std::string_view cell);
bool has_address(const SheetRow& row);

}  // namespace leaf
