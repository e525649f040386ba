// rulings.yaml: every decision that the coach has made with a command or at the desk, with its
// time. Lines are only ever added. The last on each subject stands, and wins over contest.yaml.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// The key of an answer about whose an ID is. Its value is as in Decisions.
constexpr const char* whose_key = "is";

/// The value that takes a time away.
constexpr const char* no_time = "none";

struct Ruling {
  /// Empty if it is about the whole contest.
  std::string entrant;
  /// As in contest.yaml, or whose_key.
  std::string key;
  /// Nothing undoes the ruling that stood, and the one before it then stands again.
  std::optional<std::string> value;
  Time time = {};
  /// In rulings.yaml; 0 until it is written.
  std::uint64_t line = 0;
  /// Whether it was neither replaced nor undone, as mark_standing() finds.
  bool stands = false;
};

/// From the oldest.
using Rulings = std::vector<Ruling>;

/// What can be ruled for the contest, or for one entrant.
std::vector<std::string> ruling_keys(bool is_for_entrant);

bool takes_a_time(const std::string& key);

Rulings read_rulings(const ContestFolder& folder);

void mark_standing(Rulings& rulings);

/// Dates them now, and adds all or none. The caller holds the lock of the contest's folder.
void add_rulings(const ContestFolder& folder, const Rulings& added);

}  // namespace leaf
