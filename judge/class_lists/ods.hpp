// The cells of an OpenDocument spreadsheet (.ods), as the spreadsheet shows them.
#pragma once

#include "judge/class_lists/sheet.hpp"
#include "judge/class_lists/xml_reader.hpp"

namespace leaf {

/// Starts no sheet if it is another kind of file.
void read_ods(const WorkbookParts& parts, SheetBuilder& builder);

}  // namespace leaf
