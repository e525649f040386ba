// Reading the free text that checkers print.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace leaf {

/// With LF line ends, no colours, and ASCII's minus sign.
std::string as_plain_output(std::string_view output);

/// The last thing that is spelt like a number, which may be none that parse_objective() reads:
/// "3,14" is not taken for 14, nor "test 3: nan" for 3.
std::optional<std::string_view> last_number_in(std::string_view text);

/// Whether `part`, which lies within `text`, is only a piece of a number there.
bool is_cut_from_a_number(std::string_view text, std::string_view part);

/// On one line, printable, and cut to a few hundred characters.
std::string as_message(std::string_view text);

}  // namespace leaf
