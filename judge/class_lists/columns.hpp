// Which columns of a table give a pupil's name, address and ID. Where two could, the coach is
// asked.
#pragma once

#include <string>
#include <vector>

#include "judge/class_lists/pupil_table.hpp"

namespace leaf {

using ColumnNumbers = std::vector<std::size_t>;

/// All count from 0.
struct ListColumns {
  ColumnNumbers given_name;
  ColumnNumbers family_name;
  /// A whole name, or the part that the two above lack.
  ColumnNumbers name;
  ColumnNumbers addresses;
  /// The first that is not empty gives the ID.
  ColumnNumbers ids;
  /// These never do, but they name the pupil too.
  ColumnNumbers other_ids;
  /// Brightspace puts '#' before each ID.
  bool has_marked_ids = false;
};

/// The table must have a row.
ListColumns choose_columns(const PupilTable& table, const ListChoices& choices,
                           RowRemarks& remarks);

/// Such as: names from A "Name"; addresses from B "E-mail"; IDs from the addresses.
std::string describe_columns(const PupilTable& table, const ListColumns& columns);

}  // namespace leaf
