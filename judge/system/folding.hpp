// Text in the forms in which names are compared.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// Equal for texts that differ only in case or Unicode form.
std::string folded(std::string_view text);

/// The runs of letters and digits.
std::vector<std::string_view> split_words(std::string_view text);

/// The same, without case or accents.
std::vector<std::string> plain_words(std::string_view text);

/// The same, run together: "Zoé-Marie" gives "zoemarie".
std::string squashed(std::string_view text);

}  // namespace leaf
