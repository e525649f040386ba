// A contest, packed for another system. Each format has a source file of its name.
#pragma once

#include <string>
#include <vector>

#include "judge/blower/platforms/checker_program.hpp"
#include "judge/contest/contest.hpp"

namespace leaf {

struct Package {
  Files files;
  /// What the organiser must do on that system.
  std::vector<std::string> steps;
  /// What that system will do differently from leaf.
  Warnings warnings;
  /// Whether that system allows a file whose name starts with a dot.
  bool allows_hidden_files = true;
};

constexpr std::string_view programs_warning =
    "every test: this format has no output-only tasks, so contestants hand in a program, and tests "
    "cannot be kept separately over attempts";

/// Whether CMS allows this name for a task, and one that it allows for a folder or a .zip file.
bool is_cms_name(std::string_view name);
std::string cms_name_for(const Path& output);

/// `name` is what CMS is to call the task.
Package cms_package(const Contest& contest, const std::string& name);
Package dmoj_package(const Contest& contest);
Package domjudge_package(const Contest& contest);
Package kattis_package(const Contest& contest);
Package taskgrader_package(const Contest& contest);

/// For the targets that judge: a package with the warnings and steps that they share. Throws
/// JudgeError if a test has no reference.
Package start_package(const Contest& contest);

/// For systems that take a fraction of a test's points: checker_flags(), and those points, so that
/// the checker rounds as leaf does. It warns of each test for which that cannot be done.
std::string rounding_checker_flags(const std::string& protocol, const Contest& contest,
                                   Warnings& warnings);

/// A test's reference, plainly spelt. Other systems' tools may not forgive what leaf does.
std::string canonical_reference(const Contest& contest, const Test& test);

/// For systems that want a solution to try the package with: a C++ program that recognises each
/// input, and prints its reference.
std::string reference_printer(const Contest& contest);

}  // namespace leaf
