// The judges' side of a contest: its settings, inputs, references and bounds, all checked.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/contest_folder.hpp"
#include "judge/contest/settings.hpp"

namespace leaf {

struct Contest {
  ContestFolder folder;
  Settings settings;
  /// By rising ID; never empty.
  std::vector<Test> tests;
  Roster roster = {};

  [[nodiscard]] const Task& task() const { return folder.task(); }
};

std::vector<int> test_ids_of(const Contest& contest);

/// Those of contest.yaml alone.
Settings read_written_settings(const ContestFolder& folder);

/// As the rulings leave them.
Settings read_settings(const ContestFolder& folder);

/// The IDs of the files in inputs/, rising.
std::vector<int> find_inputs(const ContestFolder& folder, Warnings& warnings);

/// With tests that have only their IDs and points: the task has read nothing yet.
Contest list_contest(const ContestFolder& folder, Warnings& warnings);

/// Throws JudgeError on any fault of the judges': bad settings, a bad input, an invalid reference.
Contest open_contest(const ContestFolder& folder, Warnings& warnings);

/// Throws JudgeError if the answer in `file` is better than was proven possible.
void check_against_bound(const Contest& contest, const Test& test, Objective objective,
                         const std::string& file);

}  // namespace leaf
