// The roster as it is written: under `entrants:` in contest.yaml, and in roster.yaml, which holds
// what leaf has learnt from class lists.
#pragma once

#include <vector>

#include "judge/contest/contest_folder.hpp"
#include "judge/contest/settings.hpp"
#include "judge/formats/yaml_value.hpp"

namespace leaf {

std::vector<RosterLine> parse_roster_lines(const YamlValue& entrants);

/// Both files together.
Roster read_roster(const ContestFolder& folder, const Settings& settings);

/// Adds to roster.yaml. A new name replaces the old one, and an address goes to its new line. The
/// caller holds the lock of the contest's folder.
void add_to_roster(const ContestFolder& folder, const std::vector<RosterLine>& lines);

}  // namespace leaf
