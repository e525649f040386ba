// What one run of a checker came to.
#pragma once

#include <string>

#include "judge/task/objective.hpp"

namespace leaf {

struct Outcome {
  enum class Kind {
    valid,
    rejected,
    /// These two may be due to the answer.
    failed,
    out_of_time,
    /// The checker or its settings are at fault, whatever the answer.
    broken,
  };

  Kind kind = Kind::failed;
  /// For valid.
  Objective objective = {};
  /// For rejected, the checker's own; for the failures, the cause. It is printable and short.
  std::string message = {};

  [[nodiscard]] bool is_verdict() const { return kind == Kind::valid || kind == Kind::rejected; }
};

}  // namespace leaf
