#pragma once

#include <any>
#include <optional>

#include "judge/base/points.hpp"
#include "judge/task/result.hpp"

namespace leaf {

constexpr int largest_test_id = 9999;

struct Test {
  int id = 0;
  Points points;
  /// What its Task has read of the input.
  std::any input = {};
  /// That of the judges' answer, if there is one.
  std::optional<Objective> reference = {};
  /// No answer can be better than this, if that has been proven.
  std::optional<Objective> bound = {};
  /// An edited bound still stops an answer that beats it, and proves nothing.
  bool is_bound_edited = false;
};

}  // namespace leaf
