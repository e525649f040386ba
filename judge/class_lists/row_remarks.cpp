#include "judge/class_lists/row_remarks.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {

void RowRemarks::refuse(const SheetRow& row, const std::string& message) const {
  throw JudgeError(located(file_, row.line, message));
}

void RowRemarks::warn(const SheetRow& row, const std::string& remark, std::string_view shown) {
  add(warnings_[remark], row, remark, shown);
}

void RowRemarks::pass_over(const SheetRow& row, const std::string& reason) {
  const std::string remark = "passed over, as " + reason;
  add(notes_[remark], row, remark, row.first());
}

void RowRemarks::add_to(std::vector<std::string>& notes, std::vector<std::string>& warnings) const {
  tell(notes_, notes);
  tell(warnings_, warnings);
}

void RowRemarks::add(Rows& rows, const SheetRow& row, const std::string& remark,
                     std::string_view shown) const {
  constexpr std::size_t most_told = 8;
  if (rows.told.size() < most_told) {
    rows.told.push_back(located(file_, row.line, remark + ": " + quote(shown)));
  } else {
    rows.further_lines.push_back(static_cast<int>(std::min<std::uint64_t>(row.line, 1U << 30U)));
  }
}

void RowRemarks::tell(const std::map<std::string, Rows>& remarks,
                      std::vector<std::string>& lines) const {
  for (const auto& [remark, rows] : remarks) {
    lines.insert(lines.end(), rows.told.begin(), rows.told.end());
    if (!rows.further_lines.empty()) {
      lines.push_back(located(file_, 0, "the same for rows " + list_ranges(rows.further_lines)));
    }
  }
}

}  // namespace leaf
