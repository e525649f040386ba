// CSV as in RFC 4180, for a spreadsheet to open.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

class CsvWriter {
 public:
  /// With ';', numbers have a decimal comma.
  explicit CsvWriter(char separator) : separator_(separator) {}

  /// No text can act as a formula.
  void add_text(std::string_view bytes);
  void add_number(std::string number);
  void end_row();

  /// Unless it is all ASCII, it starts with a byte-order mark, without which Excel misreads UTF-8.
  [[nodiscard]] std::string text() const;

 private:
  char separator_;
  std::string text_;
};

}  // namespace leaf
