// What the coach is told about the rows of one list. Many rows with one remark are summed up.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "judge/class_lists/sheet.hpp"

namespace leaf {

class RowRemarks {
 public:
  explicit RowRemarks(std::string file) : file_(std::move(file)) {}

  [[noreturn]] void refuse(const SheetRow& row, const std::string& message) const;
  /// `shown` is the text that the remark is about.
  void warn(const SheetRow& row, const std::string& remark, std::string_view shown);
  /// For a row that is plainly no pupil.
  void pass_over(const SheetRow& row, const std::string& reason);

  void add_to(std::vector<std::string>& notes, std::vector<std::string>& warnings) const;

 private:
  struct Rows {
    std::vector<std::string> told;
    std::vector<int> further_lines;
  };

  void add(Rows& rows, const SheetRow& row, const std::string& remark,
           std::string_view shown) const;
  void tell(const std::map<std::string, Rows>& remarks, std::vector<std::string>& lines) const;

  std::string file_;
  std::map<std::string, Rows> notes_;
  std::map<std::string, Rows> warnings_;
};

}  // namespace leaf
