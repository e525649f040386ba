// A table as a spreadsheet saves it in text: in any Unicode encoding or in Windows-1252, with
// commas, semicolons or tabs, and with quotes as in RFC 4180.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

struct SheetRow {
  std::uint64_t line = 0;
  /// Trimmed, and without the empty ones at the end; so a row is never empty.
  std::vector<std::string> cells;
  /// Whether its line starts with '#'.
  bool is_comment = false;
};

/// In UTF-8, with LF. `warnings` gets a word if the code page had to be assumed.
std::string sheet_text(std::string_view bytes, const std::string& name,
                       std::vector<std::string>& warnings);

/// Throws JudgeError on a quote that is never closed.
std::vector<SheetRow> parse_sheet(std::string_view text, const std::string& name);

}  // namespace leaf
