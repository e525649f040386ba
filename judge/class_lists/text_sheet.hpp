// A table as a spreadsheet saves it in text: in any Unicode encoding or in Windows-1252, with
// commas, semicolons or tabs, and with quotes as in RFC 4180.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/class_lists/sheet.hpp"

namespace leaf {

/// `warnings` gets a word if the code page had to be assumed.
Sheet read_text_sheet(std::string_view bytes, const std::string& file,
                      std::vector<std::string>& warnings);

}  // namespace leaf
