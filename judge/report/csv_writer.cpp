#include "judge/report/csv_writer.hpp"

#include <algorithm>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string csv_field(std::string_view bytes, char separator) {
  std::string text = printable(bytes);
  const std::size_t first = text.find_first_not_of(' ');
  const bool is_formula = first != std::string::npos && text.find_first_of("=+-@") == first;
  if (!is_formula && text.find_first_of("\",;") == std::string::npos) {
    return text;
  }
  std::string quoted = is_formula ? "\"'" : "\"";
  for (const char byte : text) {
    // A spreadsheet that expects the other separator starts a new cell after one, quotes or not.
    const bool starts_formula = quoted.ends_with(separator == ',' ? ';' : ',') &&
                                std::string_view("=+-@").find(byte) != std::string::npos;
    quoted.append(starts_formula ? "'" : "").append(byte == '"' ? 2 : 1, byte);
  }
  return quoted + '"';
}

}  // namespace

void CsvWriter::add_text(std::string_view bytes) {
  text_.append(csv_field(bytes, separator_)) += separator_;
}

void CsvWriter::add_number(std::string number) {
  std::ranges::replace(number, '.', separator_ == ',' ? '.' : ',');
  text_.append(number) += separator_;
}

void CsvWriter::end_row() { text_.replace(text_.size() - 1, 1, "\r\n"); }

std::string CsvWriter::text() const {
  const bool is_ascii =
      std::ranges::all_of(text_, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
  return is_ascii ? text_ : "\uFEFF" + text_;
}

}  // namespace leaf
