// How a judge tells an entrant what became of a file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "language.hpp"

namespace leaf {

/// Each is one constant, so its address stands for it.
struct VerdictName {
  /// For programs.
  std::string_view code;
  Phrase words;
  /// For a narrow column.
  std::string_view brief;
};

/// Those that any task may give. A task may add its own.
namespace verdicts {

inline constexpr VerdictName valid = {"valid", Phrase{"valid", "valide"}, "valid"};
inline constexpr VerdictName malformed = {"malformed", Phrase{"malformed", "format incorrect"},
                                          "format"};
inline constexpr VerdictName too_large = {"too_large", Phrase{"too large", "trop gros"}, "size"};
inline constexpr VerdictName missing = {"missing", Phrase{"missing", "non rendu"}, "-"};
inline constexpr VerdictName rejected = {"rejected", Phrase{"rejected", "refusé"}, "rejected"};
/// The judges' own program failed, so nothing is known of the file.
inline constexpr VerdictName unjudged = {"unjudged", Phrase{"not judged", "non évalué"},
                                         "unjudged"};

}  // namespace verdicts

struct Explanation {
  /// One line, without the path and line number: what was expected, and what was found.
  std::string message;
  /// Whole sentences: how to mend the fault, or to do better.
  std::vector<std::string> hints;
};

/// What a fault is called, and how it is mended. Both may have {blanks}.
struct Wording {
  Phrase message;
  Phrase hint;
};

/// An entrant's text as quote() gives it, within the quotation marks of `language`.
std::string in_quotes(std::string_view text, Language language);

}  // namespace leaf
