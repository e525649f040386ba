// A class list gives usable IDs, or is refused with a JudgeError that names the file.
#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/class_lists/class_list.hpp"
#include "judge/class_lists/ods.hpp"
#include "judge/class_lists/xlsx.hpp"
#include "judge/identity/safe_names.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace leaf::testing {
namespace {

// No mutation survives a zip's checksum, and few leave XML whole. So each byte picks an element to
// open or a text, or closes an element.
std::string workbook_xml(std::string_view bytes) {
  constexpr std::array<std::string_view, 28> pieces = {
      "<sheet name='a'>",
      "<sheetData>",
      "<row>",
      "<row r='9' hidden='1'>",
      "<c>",
      "<c r='C1' t='s'>",
      "<c s='1'>",
      "<v>",
      "<f>",
      "<si>",
      "<t>",
      "<numFmts>",
      "<numFmt formatCode='\\S0-0'>",
      "<cellXfs>",
      "<xf>",
      "<spreadsheet>",
      "<table>",
      "<table-row>",
      "<table-row number-rows-repeated='3'>",
      "<table-cell>",
      "<table-cell number-columns-repeated='2' value-type='float'>",
      "<covered-table-cell>",
      "<p>",
      "<s c='2'>",
      "0",
      "1E3",
      "_x000D_",
      "_x"};
  std::string xml = "<all>";
  std::vector<std::string> ends = {"</all>"};
  for (const char byte : bytes) {
    const std::size_t pick = static_cast<unsigned char>(byte) % (pieces.size() + 8);
    if (pick < pieces.size()) {
      const std::string_view piece = pieces[pick];
      xml += piece;
      if (piece.starts_with('<')) {
        ends.push_back("</" + std::string(piece.substr(1, piece.find_first_of(" >") - 1)) + '>');
      }
    } else if (ends.size() > 1) {
      xml += ends.back();
      ends.pop_back();
    }
  }
  for (; !ends.empty(); ends.pop_back()) {
    xml += ends.back();
  }
  return xml;
}

void read_as_workbook(const std::string& xml) {
  const WorkbookParts parts = [&](const std::string& /*path*/, const XmlHandler& handler) {
    MemorySource source(xml);
    read_xml(source, handler);
    return true;
  };
  SheetBuilder builder("file", "");
  try {
    read_ods(parts, builder);
    read_xlsx(parts, builder);
  } catch (const BadXml&) {
    return;
  }
  for (const Sheet& sheet : builder.take()) {
    for (const SheetRow& row : sheet.rows) {
      insist(!row.cells.empty() && !row.cells.back().empty());
    }
  }
}

}  // namespace
}  // namespace leaf::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  try {
    read_as_workbook(workbook_xml(bytes_of(data, size).substr(0, 200)));
    Warnings warnings;
    for (const RosterLine& pupil :
         parse_class_list(bytes_of(data, size), "file", {}, warnings).pupils) {
      insist(is_entrant_id(pupil.id));
    }
  } catch (const JudgeError& error) {
    insist(std::string_view(error.what()).starts_with("file:"));
  }
  return 0;
}
