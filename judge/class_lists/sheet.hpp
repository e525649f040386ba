// Rows of cells, whatever kind of file they came from, and the limits on them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// Empty rows and columns at the end do not count.
constexpr std::size_t most_sheet_rows = 20'000;
constexpr std::size_t most_sheet_columns = 1'000;
constexpr std::size_t most_sheets = 200;
/// In bytes.
constexpr std::size_t longest_cell = 32'768;
constexpr std::size_t most_cell_memory = std::size_t{64} << 20;

/// Stands in a cell whose formula has no stored value.
constexpr std::string_view uncalculated_formula = "#FORMULA?";

struct SheetRow {
  std::uint64_t line = 0;
  /// Trimmed, and without the empty ones at the end; so a row is never empty.
  std::vector<std::string> cells;
  bool is_hidden = false;

  /// Empty beyond the last.
  [[nodiscard]] std::string_view at(std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  /// The first cell that is not empty.
  [[nodiscard]] std::string_view first() const;
};

struct Sheet {
  /// Empty for a text file.
  std::string name;
  bool is_hidden = false;
  std::vector<SheetRow> rows = {};
};

/// 0 is "A", and 26 is "AA".
std::string column_letters(std::size_t column);

/// Takes the cells of one file from its reader, and refuses what is over a limit before storing it.
class SheetBuilder {
 public:
  /// Only the sheet named `wanted` gets its rows; or, if that is empty, all that are not hidden.
  SheetBuilder(std::string file, std::string wanted);

  /// Whether its cells are wanted.
  bool start_sheet(std::string_view name, bool is_hidden);
  void start_row(std::uint64_t line, bool is_hidden);
  /// False if the cell is blank.
  bool put(std::size_t column, std::string_view text);
  /// Copies the current row to the lines below it, until it stands there `count` times.
  void repeat_row(std::uint64_t count);
  /// For text that a reader keeps, to put it in cells later.
  void count_memory(std::size_t bytes);

  std::vector<Sheet> take() { return std::move(sheets_); }

 private:
  [[noreturn]] void refuse(const std::string& expected, const std::string& found) const;

  std::string file_;
  std::string wanted_;
  std::vector<Sheet> sheets_;
  std::uint64_t line_ = 1;
  bool is_row_hidden_ = false;
  bool is_row_stored_ = false;
  bool is_sheet_wanted_ = false;
  std::size_t memory_ = 0;
};

}  // namespace leaf
