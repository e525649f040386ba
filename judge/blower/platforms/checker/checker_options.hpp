// The command line of the checker and of the input validator.
//
// Like judge/blower/rules, this folder is C++17 with the standard library alone, and compiles when
// all files lie side by side.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "judge/base/language.hpp"
#include "judge/base/points.hpp"
#include "limits.hpp"

namespace leaf {

struct CheckerOptions {
  bool wants_help = false;
  std::string protocol;
  Language language = Language::en;
  Limits limits;
  /// What a test is worth, by yard_key(), or under "" for any input.
  std::map<std::string, Points> points;
  int decimals = 3;
  /// For the home protocol: p, by yard_key(), or under "" for any input.
  std::map<std::string, Length> bests;
  /// The arguments that are not flags.
  std::vector<std::string> files;
};

/// Reads the built-in flags, and then the arguments. Throws JudgeError on a wrong one, leaving in
/// `options` all that came before it.
void parse_checker_options(int argc, const char* const* argv, CheckerOptions& options);

}  // namespace leaf
