// What the standing rulings do to the settings of contest.yaml, and to the roster.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/settings.hpp"

namespace leaf {

/// The ruling's value in its one spelling, with any time in UTC. Throws JudgeError if it is not one
/// that its key takes.
std::string checked_value(const ContestFolder& folder, const Ruling& ruling, const TimeZone& zone);

/// `written` are those of contest.yaml alone.
Settings overrule(const ContestFolder& folder, Settings written, const Rulings& rulings);

void overrule(Roster& roster, const Settings& settings);

/// Throws JudgeError if the rulings have put the close before the opening.
void check_ruled_times(const ContestFolder& folder, const Settings& settings);

struct Disagreement {
  Ruling ruling;
  /// What contest.yaml says instead, spelt as a ruling's value is.
  std::string written;
};

std::vector<Disagreement> disagreements(const Settings& settings, const Roster& roster);

/// A ruling's value as the coach reads it.
std::string readable_value(const std::string& key, const std::string& value, const TimeZone& zone,
                           Language language = Language::en);

/// A warning for each disagreement, with the command that ends it.
void warn_of_disagreements(const ContestFolder& folder, const Settings& settings,
                           const Roster& roster, Warnings& warnings);

}  // namespace leaf
