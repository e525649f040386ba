// Bringing inputs/ in line with the recipes of contest.yaml.
//
// generated.yaml records the fingerprint of each input that leaf wrote. Only such an input is ever
// replaced; any other was written by a person, and is kept.
#pragma once

#include <map>
#include <vector>

#include "judge/blower/judging/bounds.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

/// What the recipe of a test that has one gives. A fault in it is reported at its line.
Yard generate_test(const ContestFolder& folder, const Settings& settings, int test);

/// The tests that are listed or have an input, rising. Throws JudgeError if there is none.
std::vector<int> all_test_ids(const ContestFolder& folder, const Settings& settings,
                              Warnings& warnings);

/// Writes the inputs that are missing or stale, and returns every test's yard. Nothing is written
/// if any test is at fault, or if one would change under submissions and `force` is off.
std::map<int, Yard> update_inputs(const ContestFolder& folder, const Settings& settings,
                                  const Bounds& bounds, bool force, Warnings& warnings);

}  // namespace leaf
