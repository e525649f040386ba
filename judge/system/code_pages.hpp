// Text from before Unicode.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

/// The length of the longest start of `bytes` that is UTF-8.
std::size_t utf8_length(std::string_view bytes);

/// Converts from a code page that iconv knows, up to the first byte that has no meaning in it.
/// `bytes` is left with what was not converted.
std::string take_as_utf8(std::string_view& bytes, const char* code_page);

}  // namespace leaf
