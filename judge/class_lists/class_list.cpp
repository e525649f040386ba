#include "judge/class_lists/class_list.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/class_lists/pupil_rows.hpp"
#include "judge/class_lists/text_sheet.hpp"
#include "judge/class_lists/workbook.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string sheet_flags(const std::vector<Sheet>& sheets) {
  std::vector<std::string> flags;
  flags.reserve(sheets.size());
  for (const Sheet& sheet : sheets) {
    flags.push_back("--sheet " + shell_word(sheet.name));
  }
  return list_choices(flags);
}

Sheet sheet_named(std::vector<Sheet> sheets, const std::string& name, const std::string& file) {
  for (Sheet& sheet : sheets) {
    if (folded(sheet.name) == folded(name)) {
      return std::move(sheet);
    }
  }
  throw JudgeError(located(file, 1,
                           fmt::format("expected a sheet named {}, found none; use {}", quote(name),
                                       sheet_flags(sheets))));
}

Sheet sheet_of_pupils(std::vector<Sheet> sheets, const std::string& file, Warnings& warnings) {
  std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty() && !sheet.is_hidden; });
  const bool any_shows_pupils =
      std::ranges::any_of(sheets, [](const Sheet& sheet) { return shows_pupils(sheet.rows); });
  std::vector<Sheet> candidates;
  for (Sheet& sheet : sheets) {
    if (!sheet.is_hidden && (!any_shows_pupils || shows_pupils(sheet.rows))) {
      candidates.push_back(std::move(sheet));
    } else {
      warnings.push_back(located(
          file, 0,
          fmt::format("passed over the sheet {}, as it {}; add --sheet {} to read it instead",
                      quote(sheet.name),
                      sheet.is_hidden ? "is hidden" : "has no known headings or addresses",
                      shell_word(sheet.name))));
    }
  }
  if (candidates.size() > 1) {
    throw JudgeError(located(file, 1,
                             fmt::format("expected one sheet of pupils, found {}; add {}",
                                         candidates.size(), sheet_flags(candidates))));
  }
  return candidates.empty() ? Sheet() : std::move(candidates.front());
}

Sheet read_chosen_sheet(std::string_view bytes, const std::string& file, const std::string& name,
                        Warnings& warnings, ListOutline& outline) {
  if (is_workbook(bytes)) {
    std::vector<Sheet> sheets = read_workbook(bytes, file, name);
    for (const Sheet& sheet : sheets) {
      outline.sheets.push_back(sheet.name);
    }
    return name.empty() ? sheet_of_pupils(std::move(sheets), file, warnings)
                        : sheet_named(std::move(sheets), name, file);
  }
  if (!name.empty()) {
    throw JudgeError(located(file, 1, "expected a workbook, found text; leave out --sheet"));
  }
  return read_text_sheet(bytes, file, warnings);
}

}  // namespace

ClassList parse_class_list(std::string_view bytes, const std::string& file,
                           const ListChoices& choices, Warnings& warnings, ListOutline* outline) {
  ListOutline unwanted;
  ListOutline& shown = outline == nullptr ? unwanted : *outline;
  Sheet sheet = read_chosen_sheet(bytes, file, choices.sheet, warnings, shown);
  // Until the headings are found.
  shown.columns = sheet.rows.empty() ? std::vector<std::string>() : sheet.rows.front().cells;
  RowRemarks remarks(file);
  const PupilTable table = find_table(std::move(sheet.rows), choices, remarks);
  ClassList list;
  if (!table.rows.empty()) {
    shown.columns = (table.headings.cells.empty() ? table.rows.front() : table.headings).cells;
    shown.columns.resize(std::max(shown.columns.size(), table.meanings.size()));
    const ListColumns columns =
        table.is_list_of_ids ? ListColumns() : choose_columns(table, choices, remarks);
    for (const ColumnNumbers* part : {&columns.given_name, &columns.name, &columns.family_name}) {
      shown.names.insert(shown.names.end(), part->begin(), part->end());
    }
    shown.addresses = columns.addresses;
    shown.ids = table.is_list_of_ids ? ColumnNumbers{0} : columns.ids;
    list.pupils = read_pupils(table, columns, file, remarks);
    list.notes.push_back(located(
        file, 0,
        fmt::format("{} {}{}: {}", list.pupils.size(), list.pupils.size() == 1 ? "pupil" : "pupils",
                    sheet.name.empty() ? "" : " on the sheet " + quote(sheet.name),
                    describe_columns(table, columns))));
  }
  remarks.add_to(list.notes, warnings);
  return list;
}

}  // namespace leaf
