// The roster as it is written: under `entrants:` in contest.yaml; in roster.yaml, which holds what
// leaf has learnt from class lists; and in rulings.yaml, which holds the coach's answers.
#pragma once

#include <vector>

#include "judge/contest/contest_folder.hpp"
#include "judge/contest/settings.hpp"
#include "judge/formats/yaml_value.hpp"

namespace leaf {

std::vector<RosterLine> parse_roster_lines(const YamlValue& entrants, const TimeZone& zone = {});

std::vector<RosterLine> read_learnt(const ContestFolder& folder);
Decisions decisions_of(const Settings& settings);

/// All three files together.
Roster read_roster(const ContestFolder& folder, const Settings& settings);

/// Throws JudgeError if leaf would refuse to read a YAML file with this text.
void check_readable(const Path& path, const std::string& text);

/// What roster.yaml would hold, checked in that way. A line with no time is listed now.
std::string learnt_text(const ContestFolder& folder, const std::vector<RosterLine>& lines);

/// Adds a ruling for each that differs. The caller holds the lock of the contest's folder.
void write_decisions(const ContestFolder& folder, const Decisions& before, const Decisions& after);

}  // namespace leaf
