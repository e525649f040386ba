#include "judge/class_lists/workbook.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/class_lists/ods.hpp"
#include "judge/class_lists/xlsx.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Excel keeps both its old format and an encrypted .xlsx in such a file.
constexpr std::string_view compound_file_signature = "\xD0\xCF\x11\xE0";

[[noreturn]] void refuse_workbook(const std::string& file, std::string_view found,
                                  std::string_view how = "") {
  throw JudgeError(located(file, 1,
                           fmt::format("expected a class list, found {}; open it, and save the "
                                       "pupils' sheet as a new .xlsx, .ods or CSV file{}",
                                       found, how)));
}

[[noreturn]] void refuse_encrypted(const std::string& file) {
  refuse_workbook(file, "a workbook with a password", " without one");
}

class ZippedParts {
 public:
  ZippedParts(std::string_view bytes, const std::string& file)
      : bytes_(stored_text(std::string(bytes))), file_(file) {}

  // The parts come in any order, so each is fetched by a visit of its own.
  bool read(const std::string& path, const XmlHandler& handler) {
    bool is_found = false;
    const Visitor visitor = {
        [&](const Member& member, PeekedSource& content) {
          if (!is_found && lower_case(member.name) == lower_case(path)) {
            is_found = true;
            read_xml(content, handler);
          }
        },
        [&](const Member& /*member*/, const ArchiveFault& fault) { refuse(fault.kind); },
        [](const Member& /*member*/) { return false; }};
    // Many sheets may name one large part.
    unpacked_ += unpack("workbook.zip", bytes_, {largest_unpacked_workbook}, visitor);
    if (unpacked_ > 2 * largest_unpacked_workbook) {
      refuse(ArchiveFault::Kind::oversized);
    }
    return is_found;
  }

 private:
  [[noreturn]] void refuse(ArchiveFault::Kind fault) const {
    if (fault == ArchiveFault::Kind::encrypted) {
      refuse_encrypted(file_);
    }
    refuse_workbook(file_, fault == ArchiveFault::Kind::oversized
                               ? fmt::format("a workbook that unpacks to more than {} MiB",
                                             largest_unpacked_workbook >> 20)
                               : "a damaged workbook");
  }

  StoredBytes bytes_;
  const std::string& file_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace

bool is_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with(compound_file_signature);
}

std::vector<Sheet> read_workbook(std::string_view bytes, const std::string& file,
                                 const std::string& wanted_sheet) {
  if (bytes.starts_with(compound_file_signature)) {
    refuse_workbook(file, "an old .xls workbook, or one with a password", " without a password");
  }
  ZippedParts zipped(bytes, file);
  const WorkbookParts parts = [&](const std::string& path, const XmlHandler& handler) {
    return zipped.read(path, handler);
  };
  SheetBuilder builder(file, wanted_sheet);
  try {
    parts("META-INF/manifest.xml", {[&](const XmlElement& element) {
            if (element.name == "encryption-data") {
              refuse_encrypted(file);
            }
          }});
    read_ods(parts, builder);
    read_xlsx(parts, builder);
  } catch (const BadXml&) {
    refuse_workbook(file, "a damaged workbook");
  }
  std::vector<Sheet> sheets = builder.take();
  if (sheets.empty()) {
    refuse_workbook(file, "a document or an archive with no sheet that leaf can read");
  }
  return sheets;
}

}  // namespace leaf
