// Columns that line up on a terminal, whatever script their text is in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

enum class Style { plain, strong, faint, good, caution, bad };

/// `text` made printable, and wrapped in its style's escape codes if `colour` is on.
std::string styled(std::string_view text, Style style, bool colour);

/// Where text is shown.
struct Screen {
  bool has_colour = false;
  /// In columns; nothing for a file or a pipe.
  std::optional<int> width = {};
};

/// A blank line, a title and its lines, which are wrapped to the screen; empty if there are none.
std::string text_section(const std::string& title, const std::vector<std::string>& lines,
                         const Screen& screen);

struct TableCell {
  std::string text;
  Style style = Style::plain;
};

class TextTable {
 public:
  /// A letter for each column: 'l' or 'r', for its alignment.
  explicit TextTable(std::string alignments, int gap = 2);

  /// A row may leave out its last columns.
  void add_row(std::vector<TableCell> cells);
  void add_heading(const std::vector<std::string>& titles);

  [[nodiscard]] int width() const;

  /// Cuts the texts of these columns short, to fit `most` or as near as still leaves them legible.
  void shrink(const std::vector<std::size_t>& columns, std::optional<int> most);

  [[nodiscard]] std::string render(bool colour) const;

 private:
  std::string alignments_;
  int gap_;
  std::vector<int> widths_;
  std::vector<std::vector<TableCell>> rows_;
};

}  // namespace leaf
