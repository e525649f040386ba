// The judges' side of a contest: its settings, inputs, references and bounds, all checked.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../rules/judgement.hpp"
#include "../rules/released.hpp"
#include "../rules/yard.hpp"
#include "contest_folder.hpp"
#include "settings.hpp"

namespace leaf {
LEAF_RELEASED {
  /// Things that a coach should know and that stop nothing, as whole messages.
  using Warnings = std::vector<std::string>;

  struct Test {
    int id = 0;
    Yard yard;
    Points points;
    /// The length of the reference, if there is one.
    std::optional<Length> reference;
    /// From bounds.yaml, if it has an entry for this very input.
    std::optional<Length> lower_bound;
    /// An edited bound still stops a solution below it, and proves nothing.
    bool is_bound_edited = false;
  };

  struct Contest {
    ContestFolder folder;
    Settings settings;
    /// By rising ID; never empty.
    std::vector<Test> tests;
    Roster roster = {};
  };

  std::vector<int> test_ids_of(const Contest& contest);

  Settings read_settings(const ContestFolder& folder);

  /// The IDs of the files in inputs/, rising.
  std::vector<int> find_inputs(const ContestFolder& folder, Warnings& warnings);

  Yard read_yard(const Path& input, const Limits& limits);

  Judgement judge_file(const Yard& yard, const Path& moves);

  /// The reference's length. A missing one is a warning, and an invalid one is a JudgeError.
  std::optional<Length> replay_reference(const Path& path, const Yard& yard, Warnings& warnings);

  /// Throws JudgeError on any fault of the judges': bad settings, a bad input, an invalid
  /// reference.
  Contest open_contest(const Path& root, Warnings& warnings);

  /// Throws JudgeError if the solution in `file` is shorter than was proven possible.
  void check_against_bound(const Contest& contest, const Test& test, Length moves,
                           const std::string& file);

}  // namespace released
}  // namespace leaf
