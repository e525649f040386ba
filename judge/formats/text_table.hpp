// Columns that line up on a terminal, whatever script their text is in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leaf {

enum class Style { plain, strong, faint, good, caution, bad };

/// `text` made printable, and wrapped in its style's escape codes if `colour` is on.
std::string styled(std::string_view text, Style style, bool colour);

struct TableCell {
  std::string text;
  Style style = Style::plain;
};

class TextTable {
 public:
  /// A letter for each column: 'l' or 'r', for its alignment.
  explicit TextTable(std::string alignments);

  /// A row may leave out its last columns.
  void add_row(std::vector<TableCell> cells);
  void add_heading(const std::vector<std::string>& titles);

  [[nodiscard]] std::string render(bool colour) const;

 private:
  std::string alignments_;
  std::vector<int> widths_;
  std::vector<std::vector<TableCell>> rows_;
};

}  // namespace leaf
