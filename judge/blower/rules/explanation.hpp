// A judgement in words that tell an entrant how to mend the file.
#pragma once

#include <string>
#include <vector>

#include "judgement.hpp"
#include "language.hpp"
#include "size_text.hpp"

namespace leaf {

struct Explanation {
  /// One line, without the path and line number: what was expected, and what was found.
  std::string message;
  /// Whole sentences: how to mend the fault, and where moves were wasted.
  std::vector<std::string> hints;
};

Explanation explain(const Judgement& judgement, Language language = Language::en);

/// The verdict in a word or two.
std::string_view describe_verdict(Verdict verdict, Language language);

}  // namespace leaf
