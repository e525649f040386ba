// One contestant's file against the judges' answer, whatever the protocol.
#pragma once

#include <string>

#include "checker_options.hpp"
#include "judgement.hpp"
#include "yard.hpp"

namespace leaf {

struct Grade {
  Judgement judgement;
  /// The length of the judges' answer.
  Length best = 0;
  /// The input's yard_key().
  std::string key = {};

  /// Out of `full`; 0 unless the file is valid.
  [[nodiscard]] Points points(Points full, int decimals) const;
};

Yard read_input(const std::string& path, const Limits& limits);

/// `contestant` is "-" for standard input, and empty if there is no file. A bad input or answer is
/// a JudgeError.
Grade grade(const std::string& input, const std::string& answer, const std::string& contestant,
            const Limits& limits);

/// One line. It has no control character, and nothing from U+007F to U+00BF.
std::string describe_grade(const Grade& grade, Language language);

}  // namespace leaf
