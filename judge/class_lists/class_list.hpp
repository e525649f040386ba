// The pupils in a class list: a column of IDs, or a table with names and addresses.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/contest/contest.hpp"

namespace leaf {

/// A pupil's ID is the column of IDs, or else their address, or else their name. `warnings` says
/// how anything doubtful was read; what cannot be told is a JudgeError.
std::vector<RosterLine> parse_class_list(std::string_view bytes, const std::string& name,
                                         Warnings& warnings);

}  // namespace leaf
