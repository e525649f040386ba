// Whom each claim fits, given all the others, but whatever it is wrapped in.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "judge/identity/claims.hpp"
#include "judge/identity/directory.hpp"

namespace leaf {

struct Fit {
  /// The declared entrants that it may be. Without a doubt, there is at most one.
  std::set<std::string> entrants;
  /// The folder for its files: the entrant's if it is certain, and else one of its own.
  std::string id;
  /// Why it is not certain, or may be somebody else of the same name.
  std::string doubt;
  /// Whether it fits only without accents, spaces or the order of the words.
  bool is_loose = false;
  /// For a sender: the entrants who have the name beside the address.
  std::set<std::string> namesakes;

  /// Those of NameMatch, if it was found by a name.
  std::string spelling = {};
  std::set<std::string> other_words = {};
  /// Whether it lies within a claim that has an entrant.
  bool is_inner = false;

  [[nodiscard]] bool is_certain() const { return !entrants.empty() && doubt.empty(); }
};

constexpr const char* fits_several = "it fits several entrants";

/// By a known ID or address alone, case and Unicode form aside.
Fit fit_id(const Directory& directory, const std::string& id);

/// By claim.
std::vector<Fit> fit_claims(const Directory& directory, const Claims& claims);

/// The ID for an entrant that the coach has typed, by their ID, address or name; the text itself if
/// it is nobody's. Throws JudgeError if it is several people's.
Fit fit_typed(const Directory& directory, const std::string& text);

}  // namespace leaf
