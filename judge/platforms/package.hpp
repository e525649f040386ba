// A contest, packed for another system. Each target has a source file of its name.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/platforms/checker_program.hpp"

namespace leaf {

struct Package {
  PackageFiles files;
  /// What the organiser must do on that system.
  std::vector<std::string> steps;
  /// What that system will do differently from leaf.
  Warnings warnings;
};

Package cms_package(const Contest& contest);
Package kattis_package(const Contest& contest);
Package taskgrader_package(const Contest& contest);

/// For the targets that judge: a package with the warnings and steps that they share. Throws
/// JudgeError if a test has no reference.
Package start_package(const Contest& contest);

/// A test's reference, plainly spelt. Other systems' tools may not forgive what leaf does.
std::string canonical_reference(const Contest& contest, const Test& test);

/// For systems that want a solution to try the package with: a C++ program that recognises each
/// input, and prints its reference.
std::string reference_printer(const Contest& contest);

}  // namespace leaf
