// Turns the rows of a table into lines of the roster.
#pragma once

#include <string>
#include <vector>

#include "judge/class_lists/columns.hpp"
#include "judge/identity/roster.hpp"

namespace leaf {

/// In `also`, a pupil's addresses come before their other IDs. Throws JudgeError if two rows have
/// one ID or one address.
std::vector<RosterLine> read_pupils(const PupilTable& table, const ListColumns& columns,
                                    const std::string& file, RowRemarks& remarks);

}  // namespace leaf
