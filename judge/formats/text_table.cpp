#include "judge/formats/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// The longest start of printable text that takes at most `width` columns.
std::string_view start_within(std::string_view text, int width) {
  std::size_t length = 0;
  while (length < text.size()) {
    const std::string_view character =
        text.substr(length, decode_first(text.substr(length)).length);
    if ((width -= display_width(character)) < 0) {
      break;
    }
    length += character.size();
  }
  return text.substr(0, length);
}

std::string wrapped(std::string_view line, int width) {
  std::string text;
  for (std::string_view indent; display_width(line) + std::ssize(indent) > width; indent = "    ") {
    std::string_view part = start_within(line, width - static_cast<int>(indent.size()));
    part = part.substr(0, part.rfind(' ') > part.size() / 2 ? part.rfind(' ') : part.size());
    text.append(part).append("\n    ");
    line = trimmed(line.substr(part.size()));
  }
  return text.append(line);
}

}  // namespace

std::string text_section(const std::string& title, const std::vector<std::string>& lines,
                         const Screen& screen) {
  std::string text =
      lines.empty() ? "" : '\n' + styled(title, Style::strong, screen.has_colour) + '\n';
  for (const std::string& line : lines) {
    text += (screen.width ? wrapped(printable(line), *screen.width) : printable(line)) + '\n';
  }
  return text;
}

std::string styled(std::string_view text, Style style, bool colour) {
  if (!colour || style == Style::plain || text.empty()) {
    return printable(text);
  }
  constexpr std::array codes = {0, 1, 2, 32, 33, 31};
  return fmt::format("\x1B[{}m{}\x1B[0m", codes.at(static_cast<std::size_t>(style)),
                     printable(text));
}

TextTable::TextTable(std::string alignments, int gap)
    : alignments_(std::move(alignments)), gap_(gap), widths_(alignments_.size()) {}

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

int TextTable::width() const {
  return std::accumulate(widths_.begin(), widths_.end(),
                         gap_ * static_cast<int>(widths_.size() - 1));
}

void TextTable::shrink(const std::vector<std::size_t>& columns, std::optional<int> most) {
  constexpr int narrowest = 14;
  while (most && width() > *most) {
    int& widest =
        widths_[std::ranges::max(columns, {}, [&](std::size_t column) { return widths_[column]; })];
    if (widest <= narrowest) {
      break;
    }
    --widest;
  }
  for (std::vector<TableCell>& row : rows_) {
    for (const std::size_t column : columns) {
      if (column < row.size() && display_width(row[column].text) > widths_[column]) {
        row[column].text = std::string(start_within(row[column].text, widths_[column] - 1)) + "…";
      }
    }
  }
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
      line.append(is_right ? gap_ : padding + gap_, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    text += line + '\n';
  }
  return text;
}

}  // namespace leaf
