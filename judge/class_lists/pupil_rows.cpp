#include "judge/class_lists/pupil_rows.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/formats/yaml_text.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// "#N/A", "#REF!", "#NOM ?" and LibreOffice's "Err:502".
bool is_error_value(std::string_view cell) {
  return cell == "#N/A" ||
         (cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?'))) ||
         (cell.starts_with("Err:") && is_digits(cell.substr(4)));
}

// "1001.0" or "1.23457E+11", as a spreadsheet writes a number that it took for a quantity.
bool is_reformatted_number(std::string_view id) {
  return id.find_first_not_of("0123456789.,E+") == std::string_view::npos &&
         (id.ends_with(".0") || id.ends_with(".00") || contains(id, "E+"));
}

// "Name <a@example.org>" gives "Name".
std::string without_address(std::string_view cell) {
  const std::size_t start = cell.find('<');
  const bool has_one = start != std::string_view::npos && !addresses_in(cell.substr(start)).empty();
  return std::string(has_one ? trimmed(cell.substr(0, start)) : cell);
}

class PupilReader {
 public:
  PupilReader(const PupilTable& table, const ListColumns& columns, const std::string& file,
              RowRemarks& remarks)
      : table_(table), columns_(columns), file_(file), remarks_(remarks) {}

  std::vector<RosterLine> read() {
    for (const SheetRow& row : table_.rows) {
      if (row.is_hidden) {
        remarks_.warn(row, "is hidden, but read; delete the row if it is not a pupil", row.first());
      }
      if (table_.is_list_of_ids) {
        read_id(row);
      } else {
        read_row(row);
      }
    }
    add_other_ids();
    return std::move(pupils_);
  }

 private:
  struct OtherId {
    std::size_t pupil;
    const SheetRow* row;
    std::string id;
  };

  void read_id(const SheetRow& row) {
    const std::string& cell = row.cells.front();
    if (without_address(cell) != cell) {
      add(row, {addresses_in(cell).front(), without_address(cell)});
    } else if (cell.find_first_of("\",;\t") != std::string::npos) {
      add(row, {cell, ""});
    } else {
      // Its spaces are spelt as they would be in contest.yaml.
      add(row, {std::string(trimmed(tidy_yaml_text(' ' + cell, file_))), ""});
    }
  }

  // Those that say something.
  std::vector<std::string> cells_in(const SheetRow& row, const ColumnNumbers& columns) {
    std::vector<std::string> cells;
    for (const std::size_t column : columns) {
      const std::string_view cell = row.at(column);
      if (cell == uncalculated_formula) {
        remarks_.refuse(row, "expected a value in column " + column_letters(column) +
                                 ", found a formula that was never calculated; open the workbook "
                                 "in a spreadsheet, and save it");
      }
      if (is_error_value(cell)) {
        remarks_.warn(row, "has an error in column " + column_letters(column) + ", read as empty",
                      cell);
      } else if (!cell.empty()) {
        cells.emplace_back(cell);
      }
    }
    return cells;
  }

  std::string text_in(const SheetRow& row, const ColumnNumbers& columns) {
    return fmt::to_string(fmt::join(cells_in(row, columns), " "));
  }

  std::vector<std::string> ids_in(const SheetRow& row, const ColumnNumbers& columns) {
    std::vector<std::string> ids = cells_in(row, columns);
    for (std::string& id : ids) {
      id.erase(0, columns_.has_marked_ids && id.starts_with('#') ? 1 : 0);
    }
    std::erase(ids, "");
    return ids;
  }

  // Beside "Prénom", "Nom" is the family name.
  std::string name_in(const SheetRow& row) {
    const std::string given = text_in(row, columns_.given_name);
    const std::string family = text_in(row, columns_.family_name);
    const std::string name = without_address(text_in(row, columns_.name));
    if (given.starts_with('#') || family.starts_with('#') || name.starts_with('#')) {
      remarks_.refuse(row,
                      "expected a name, found one that starts with \"#\"; remove that, or start "
                      "the row with \"# \" to make it a comment");
    }
    if (given.empty() && !family.empty()) {
      return contains(name, family) ? name : std::string(trimmed(name + ' ' + family));
    }
    return family.empty() && contains(name, given + ' ')
               ? name
               : std::string(trimmed(given + ' ' + (family.empty() ? name : family)));
  }

  void check_width(const SheetRow& row) {
    const std::size_t last = row.cells.size() - 1;
    if (!table_.has_known_headings || last < table_.headings.cells.size()) {
      return;
    }
    for (const ColumnNumbers* chosen : {&columns_.name, &columns_.addresses, &columns_.ids}) {
      if (std::ranges::count(*chosen, last) > 0) {
        return;
      }
    }
    if (!addresses_in(row.cells.back()).empty()) {
      remarks_.refuse(row, fmt::format("expected {} columns, found {}; give each a heading, and "
                                       "quote a name that has the separator in it",
                                       table_.headings.cells.size(), row.cells.size()));
    }
    remarks_.warn(row, "has a cell beyond the headings, which is not read", row.cells.back());
  }

  std::vector<std::string> addresses_of(const SheetRow& row) {
    std::vector<std::string> addresses;
    for (const std::string& cell : cells_in(row, columns_.addresses)) {
      const std::vector<std::string> found = addresses_in(cell);
      if (found.empty()) {
        remarks_.refuse(row, "expected an e-mail address, found " + quote(cell) +
                                 "; correct it, or leave the cell empty");
      }
      addresses.insert(addresses.end(), found.begin(), found.end());
    }
    return addresses;
  }

  void read_row(const SheetRow& row) {
    check_width(row);
    std::vector<std::string> ids = ids_in(row, columns_.ids);
    RosterLine pupil{ids.empty() ? "" : ids.front(), name_in(row), addresses_of(row)};
    const bool is_lone_cell = row.cells.size() == 1 && table_.meanings.size() > 1;
    if (is_reformatted_number(pupil.id)) {
      remarks_.warn(row, "has an ID that a spreadsheet may have changed; format its column as text",
                    pupil.id);
    } else if (!pupil.id.empty()) {
      if (is_lone_cell) {
        remarks_.warn(row, "has only an ID; delete the row if it is not a pupil", pupil.id);
      }
    } else if (!pupil.also.empty()) {
      pupil.id = entrant_id_for(pupil.also.front());
    } else if (pupil.name.empty()) {
      remarks_.warn(row, "passed over, as it has no ID, name or address", row.first());
      return;
    } else if (is_lone_cell && has_address(row)) {
      remarks_.refuse(row, "expected a name, found " + quote(pupil.name) +
                               "; move the address to its own column");
    } else {
      pupil.id = entrant_id_for(pupil.name);
      if (!columns_.addresses.empty() || is_lone_cell) {
        remarks_.warn(row,
                      "has no address, so the name is the ID; delete the row if it is not a pupil",
                      pupil.id);
      }
    }
    std::ranges::copy(ids_in(row, columns_.other_ids), std::back_inserter(ids));
    for (const std::string& id : ids) {
      other_ids_.push_back({pupils_.size(), &row, is_entrant_id(id) ? id : entrant_id_for(id)});
    }
    std::erase(pupil.also, pupil.id);
    add(row, std::move(pupil));
  }

  void add(const SheetRow& row, RosterLine pupil) {
    try {
      check_entrant_id(pupil.id);
    } catch (const JudgeError& error) {
      remarks_.refuse(row, error.what());
    }
    std::vector<std::string> ids = pupil.also;
    ids.push_back(pupil.id);
    for (const std::string& id : ids) {
      const auto [first, is_new] =
          line_of_.emplace(is_address(id) && !table_.is_list_of_ids ? folded(id) : id, row.line);
      if (!is_new && first->second != row.line) {
        remarks_.refuse(
            row, fmt::format("expected each entrant once, found {}, which is already on line {}; "
                             "delete one row, or choose a column that tells them apart with {}",
                             quote(id), first->second,
                             is_address(id) ? "--address-column" : "--id-column"));
      }
    }
    pupil.file = file_;
    pupil.line = row.line;
    pupils_.push_back(std::move(pupil));
  }

  // One that two pupils have would hand the answers of one to the other.
  void add_other_ids() {
    // For each ID, the lines that have it, and whether it is settled there.
    std::map<std::string, std::map<std::uint64_t, bool>> lines_with;
    for (const auto& [id, line] : line_of_) {
      lines_with[folded(id)][line] = true;
    }
    for (const OtherId& other : other_ids_) {
      lines_with[folded(other.id)].emplace(other.row->line, false);
    }
    for (const auto& [pupil, row, id] : other_ids_) {
      std::map<std::uint64_t, bool>& lines = lines_with[folded(id)];
      if (std::exchange(lines[row->line], true)) {
        continue;
      }
      if (lines.size() > 1) {
        remarks_.warn(*row, "shares a further ID with another row, so it is left out", id);
      } else {
        pupils_[pupil].also.push_back(id);
      }
    }
  }

  const PupilTable& table_;
  const ListColumns& columns_;
  const std::string& file_;
  RowRemarks& remarks_;
  std::map<std::string, std::uint64_t> line_of_;
  std::vector<OtherId> other_ids_;
  std::vector<RosterLine> pupils_;
};

}  // namespace

std::vector<RosterLine> read_pupils(const PupilTable& table, const ListColumns& columns,
                                    const std::string& file, RowRemarks& remarks) {
  return PupilReader(table, columns, file, remarks).read();
}

}  // namespace leaf
