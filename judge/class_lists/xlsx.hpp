// The cells of an Office Open XML workbook (.xlsx), as the spreadsheet shows them.
#pragma once

#include "judge/class_lists/sheet.hpp"
#include "judge/class_lists/xml_reader.hpp"

namespace leaf {

/// Starts no sheet if it is another kind of file.
void read_xlsx(const WorkbookParts& parts, SheetBuilder& builder);

}  // namespace leaf
