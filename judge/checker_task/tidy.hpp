// What editors and systems add to a text file, and checkers stumble over.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

/// As UTF-8 with no byte-order mark, LF line ends, no spaces at the end of a line, and exactly one
/// final newline. A file with nothing visible in it becomes empty.
std::string tidied(std::string_view bytes);

/// Whether a file that begins so is text, in any encoding, and no document or picture.
bool is_plain_text(std::string_view head);

}  // namespace leaf
