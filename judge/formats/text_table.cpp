#include "judge/formats/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "judge/system/text.hpp"

namespace leaf {

std::string styled(std::string_view text, Style style, bool colour) {
  if (!colour || style == Style::plain || text.empty()) {
    return printable(text);
  }
  constexpr std::array codes = {0, 1, 2, 32, 33, 31};
  return fmt::format("\x1B[{}m{}\x1B[0m", codes.at(static_cast<std::size_t>(style)),
                     printable(text));
}

TextTable::TextTable(std::string alignments)
    : alignments_(std::move(alignments)), widths_(alignments_.size()) {}

void TextTable::add_row(std::vector<TableCell> cells) {
  for (std::size_t column = 0; column < cells.size(); ++column) {
    cells[column].text = printable(cells[column].text);
    widths_.at(column) = std::max(widths_.at(column), display_width(cells[column].text));
  }
  rows_.push_back(std::move(cells));
}

void TextTable::add_heading(const std::vector<std::string>& titles) {
  std::vector<TableCell> cells;
  cells.reserve(titles.size());
  for (const std::string& title : titles) {
    cells.push_back({title, Style::strong});
  }
  add_row(std::move(cells));
}

std::string TextTable::render(bool colour) const {
  std::string text;
  for (const std::vector<TableCell>& row : rows_) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const TableCell& cell = row[column];
      const auto padding = static_cast<std::size_t>(widths_[column] - display_width(cell.text));
      const bool is_right = alignments_[column] == 'r';
      line.append(is_right ? padding : 0, ' ') += styled(cell.text, cell.style, colour);
      line.append(is_right ? 2 : padding + 2, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    text += line + '\n';
  }
  return text;
}

}  // namespace leaf
