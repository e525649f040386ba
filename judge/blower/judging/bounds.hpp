// reference/bounds.yaml: what was proven about each test.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "judge/blower/rules/yard.hpp"
#include "judge/contest/contest_folder.hpp"

namespace leaf {

struct Bound {
  /// The fingerprint() of the yard that was solved.
  std::string input_sha256;
  /// No valid solution has fewer moves.
  Length lower_bound = 0;
  /// The length of the reference when the bound was recorded.
  Length moves = 0;
  std::string reference_sha256;
  /// For an open test, the time limit of the search that ran out; 0 if none did.
  std::int64_t searched_ms = 0;
  /// The checksum shows edits; it is not a signature. A bound from elsewhere has none.
  enum class Checksum { right, absent, wrong } checksum = Checksum::right;
  /// Where the entry is in the file; 0 if it is not from one.
  std::uint64_t line = 0;
};

/// By test.
using Bounds = std::map<int, Bound>;

/// The SHA-256 of the yard's canonical bytes, so that a change of line ends voids no proof.
std::string fingerprint(const Yard& yard);

Bounds parse_bounds(std::string_view bytes, const std::string& name);

/// Empty if the contest has no such file.
Bounds read_bounds(const ContestFolder& folder);

std::string bounds_text(const Bounds& bounds);

}  // namespace leaf
