#pragma once

#include <string_view>

#include "judge/base/verdict_name.hpp"

namespace leaf {

enum class Verdict { valid, invalid_move, not_gathered, malformed, too_large, missing };

const VerdictName& name_of(Verdict verdict);

inline std::string_view to_string(Verdict verdict) { return name_of(verdict).code; }

/// The verdict in a word or two.
inline std::string_view describe_verdict(Verdict verdict, Language language) {
  return name_of(verdict).words.in(language);
}

}  // namespace leaf
