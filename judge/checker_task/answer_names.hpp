// Which test the name of an answer or a reference points to, where tests may have any names.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "judge/task/file_names.hpp"

namespace leaf {

/// In lower case, with one kind of separator, and of the same length.
std::string plain_spelling(std::string_view name);

struct KnownNames {
  /// Tests' IDs, by their names in plain_spelling().
  std::map<std::string, int> by_name;
  /// Those for which a number is enough.
  std::map<int, int> by_number;
  /// The inputs' extensions, in lower case and with a space after each.
  std::string extensions;
};

/// Nothing unless it points to exactly one. A name is exact if the rest of it only says that it is
/// an answer, as in "result_small.txt".
std::optional<TestName> test_among(const KnownNames& known, std::string_view path);

}  // namespace leaf
