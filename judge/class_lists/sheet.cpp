#include "judge/class_lists/sheet.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string on_one_line(std::string_view cell) {
  std::string text;
  while (!cell.empty()) {
    const Decoded next = decode_first(cell);
    cell.remove_prefix(next.length);
    const Look look = look_of(next.character);
    if (look == Look::line_break || look == Look::control || next.character == '\t') {
      text += text.ends_with(' ') ? "" : " ";
    } else if (next.character != 0xFEFF && next.character != 0x200B) {
      append_utf8(text, next.character);
    }
  }
  return std::string(trimmed(text));
}

}  // namespace

std::string_view SheetRow::first() const {
  return *std::ranges::find_if(cells, [](const std::string& cell) { return !cell.empty(); });
}

std::string column_letters(std::size_t column) {
  return (column < 26 ? "" : column_letters(column / 26 - 1)) +
         static_cast<char>('A' + column % 26);
}

SheetBuilder::SheetBuilder(std::string file, std::string wanted)
    : file_(std::move(file)), wanted_(std::move(wanted)) {}

bool SheetBuilder::start_sheet(std::string_view name, bool is_hidden) {
  start_row(1, false);
  if (sheets_.size() == most_sheets) {
    refuse(fmt::format("{} sheets", most_sheets), "more");
  }
  count_memory(name.size());
  sheets_.push_back({on_one_line(name), is_hidden});
  is_sheet_wanted_ = wanted_.empty() ? !is_hidden : folded(sheets_.back().name) == folded(wanted_);
  return is_sheet_wanted_;
}

void SheetBuilder::start_row(std::uint64_t line, bool is_hidden) {
  line_ = line;
  is_row_hidden_ = is_hidden;
  is_row_stored_ = false;
}

bool SheetBuilder::put(std::size_t column, std::string_view text) {
  if (!is_sheet_wanted_ || text.empty()) {
    return false;
  }
  if (text.size() > longest_cell) {
    refuse(fmt::format("{} bytes in a cell", longest_cell), "more in " + quote(text));
  }
  std::string cell = on_one_line(text);
  if (cell.empty()) {
    return false;
  }
  if (column >= most_sheet_columns) {
    refuse(fmt::format("{} columns", most_sheet_columns), quote(cell) + " beyond them");
  }
  std::vector<SheetRow>& rows = sheets_.back().rows;
  if (!is_row_stored_) {
    if (rows.size() == most_sheet_rows) {
      refuse(fmt::format("{} rows", most_sheet_rows), "more");
    }
    count_memory(sizeof(SheetRow));
    rows.push_back({line_, {}, is_row_hidden_});
    is_row_stored_ = true;
  }
  std::vector<std::string>& cells = rows.back().cells;
  const std::size_t width = std::max(cells.size(), column + 1);
  count_memory((width - cells.size()) * sizeof(std::string) + cell.size());
  cells.resize(width);
  cells[column] = std::move(cell);
  return true;
}

void SheetBuilder::repeat_row(std::uint64_t count) {
  for (; is_row_stored_ && count > 1; --count) {
    const std::vector<std::string> cells = sheets_.back().rows.back().cells;
    start_row(line_ + 1, is_row_hidden_);
    for (std::size_t column = 0; column < cells.size(); ++column) {
      put(column, cells[column]);
    }
  }
}

void SheetBuilder::count_memory(std::size_t bytes) {
  memory_ += bytes;
  if (memory_ > most_cell_memory) {
    refuse(fmt::format("{} MiB of cells", most_cell_memory >> 20), "more");
  }
}

void SheetBuilder::refuse(const std::string& expected, const std::string& found) const {
  const bool is_named = !sheets_.empty() && !sheets_.back().name.empty();
  throw JudgeError(located(
      file_, line_,
      fmt::format("expected at most {}, found {}{}; copy the pupils' names, addresses and IDs into "
                  "a smaller file",
                  expected, found, is_named ? " on the sheet " + quote(sheets_.back().name) : "")));
}

}  // namespace leaf
