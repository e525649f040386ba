// The sheets of an .xlsx or .ods file, each of which is a zip archive of XML.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/class_lists/sheet.hpp"

namespace leaf {

constexpr std::uint64_t largest_unpacked_workbook = std::uint64_t{256} << 20;

/// Whether it starts as a workbook does, even one that cannot be read.
bool is_workbook(std::string_view bytes);

/// Every sheet, with rows in those that a SheetBuilder wants.
std::vector<Sheet> read_workbook(std::string_view bytes, const std::string& file,
                                 const std::string& wanted_sheet);

}  // namespace leaf
