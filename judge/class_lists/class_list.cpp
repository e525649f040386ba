#include "judge/class_lists/class_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <sstream>

#include "judge/class_lists/text_sheet.hpp"
#include "judge/formats/yaml_text.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/rules/unicode.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

enum class Column { other, id, given_name, family_name, name, address };

using Columns = std::vector<Column>;

// A title and some notes may stand above the headings.
constexpr std::ptrdiff_t most_rows_above_headings = 10;

Column column_headed(std::string_view heading) {
  std::string words;
  for (const std::string& word : plain_words(heading)) {
    const bool is_filler =
        is_one_of(word,
                  "votre ton your what is quel est naissance de d du l la the s of eleve eleves "
                  "etudiant etudiante student students pupil "
                  "pupils participant entrant personal personnel school pro 1 2");
    words += is_filler ? "" : word;
  }
  if (is_one_of(words,
                "email emails mail mails mel courriel courriels emailaddress emailaddresses "
                "mailaddress adresseemail adressemail adressemel adressecourriel "
                "adresseelectronique adressemessagerie courrierelectronique")) {
    return Column::address;
  }
  if (is_one_of(words, "firstname firstnames givenname forename first prenom prenoms")) {
    return Column::given_name;
  }
  if (is_one_of(words, "lastname surname familyname last nomfamille nomusage")) {
    return Column::family_name;
  }
  if (is_one_of(words,
                "name names fullname displayname nom noms nomcomplet nomprenom prenomnom "
                "nometprenom prenometnom") ||
      is_one_of(squashed(heading),
                "listedeseleves listedesetudiants listedeclasse classlist studentlist eleve eleves "
                "etudiant etudiants student students pupil pupils participant "
                "participants")) {
    return Column::name;
  }
  return is_one_of(words, "id ids identifiant login username userid nomutilisateur") ||
                 is_one_of(squashed(heading), "entrant entrants")
             ? Column::id
             : Column::other;
}

std::string cell_at(const SheetRow& row, std::size_t column) {
  return column < row.cells.size() ? row.cells[column] : "";
}

// "a@example.org", "mailto:a@example.org" or "Name <a@example.org>"; several may share a cell.
std::vector<std::string> addresses_in(std::string_view cell) {
  std::vector<std::string> addresses;
  for (const std::string_view word : split(cell, " <>,;:")) {
    if (is_address(word)) {
      addresses.emplace_back(word);
    }
  }
  return addresses;
}

bool has_address(const SheetRow& row) {
  return std::ranges::any_of(row.cells,
                             [](const std::string& cell) { return !addresses_in(cell).empty(); });
}

class ClassListReader {
 public:
  ClassListReader(std::vector<SheetRow> rows, const std::string& name, Warnings& warnings)
      : rows_(std::move(rows)), name_(name), warnings_(warnings) {}

  std::vector<RosterLine> read(const std::string& text) {
    const bool is_one_column = std::ranges::all_of(
        rows_, [](const SheetRow& row) { return row.is_comment || row.cells.size() == 1; });
    const bool has_headings = take_headings(is_one_column);
    std::erase_if(rows_, [](const SheetRow& row) { return row.is_comment; });
    if (is_one_column) {
      read_one_column(text);
    } else {
      if (!has_headings) {
        guess_columns();
      }
      find_unheaded_addresses();
      std::ranges::for_each(rows_, [&](const SheetRow& row) { read_row(row); });
    }
    return std::move(pupils_);
  }

 private:
  [[noreturn]] void refuse(const SheetRow& row, const std::string& message) const {
    throw JudgeError(located(name_, row.line, message));
  }

  void warn(const SheetRow& row, const std::string& message) {
    warnings_.push_back(located(name_, row.line, message));
  }

  bool take_headings(bool is_one_column) {
    for (auto row = rows_.begin();
         row != rows_.end() && row - rows_.begin() <= most_rows_above_headings &&
         !has_address(*row);
         ++row) {
      Columns columns;
      std::ranges::transform(row->cells, std::back_inserter(columns), column_headed);
      // In a column of IDs, a pupil may well be called "pupil" or "mel".
      const bool is_first =
          std::all_of(rows_.begin(), row, std::mem_fn(&SheetRow::is_comment)) &&
          (!is_one_of(squashed(row->cells.front()), "mel first last") || has_address(rows_.back()));
      const bool is_plain_heading =
          is_one_of(squashed(row->cells.front()),
                    "name names nom noms id identifiant email courriel emailaddress adresseemail");
      const bool can_head = row->cells.size() > 1 ||
                            (is_one_column && !row->is_comment && (is_first || is_plain_heading));
      if (can_head && std::ranges::count(columns, Column::other) < std::ssize(columns)) {
        for (auto above = rows_.begin(); above != row; ++above) {
          if (!above->is_comment) {
            warn(*above,
                 "passed over, as it stands above the headings: " + quote(above->cells.front()));
          }
        }
        columns_ = std::move(columns);
        headings_ = *row;
        rows_.erase(rows_.begin(), row + 1);
        return true;
      }
    }
    return false;
  }

  // A plain list is spelt as any file of ours is.
  void read_one_column(const std::string& text) {
    std::istringstream tidy(tidy_yaml_text(text, name_));
    std::vector<std::string> lines(1);
    while (std::getline(tidy, lines.emplace_back())) {
    }
    for (const SheetRow& row : rows_) {
      const std::string& cell = row.cells.front();
      const std::vector<std::string> addresses = addresses_in(cell);
      // Tidying leaves nothing of a line of padding or of invisible characters.
      std::string plain = row.line < lines.size() ? lines[row.line] : "";
      plain.erase(0, plain.find_first_not_of(' '));
      if (plain.empty()) {
        refuse(row, "expected an ID, found " + quote(cell));
      }
      if (!addresses.empty() && contains(cell, "<")) {
        add(row, {addresses.front(), std::string(trimmed(cell.substr(0, cell.find('<'))))});
      } else {
        add(row, {plain.find_first_of("\",;\t") == std::string::npos ? plain : cell, ""});
      }
    }
  }

  // With no headings, only addresses and the words beside them can be told.
  void guess_columns() {
    const auto first = std::ranges::find_if(rows_, has_address);
    if (first == rows_.end()) {
      const SheetRow& row =
          *std::ranges::find_if(rows_, [](const SheetRow& each) { return each.cells.size() > 1; });
      refuse(
          row,
          "expected one ID on a line, or columns with headings, found several columns and no "
          "address; put a first line such as \"ID,Name\" or \"Last name,First name\" above them");
    }
    if (std::ranges::none_of(first->cells,
                             [](const std::string& cell) { return addresses_in(cell).empty(); })) {
      refuse(*first, "expected one address on a line, found several; or put headings above them");
    }
    const auto address = static_cast<std::size_t>(
        std::ranges::find_if(first->cells,
                             [](const std::string& cell) { return !addresses_in(cell).empty(); }) -
        first->cells.begin());
    const auto is_above = [&, first_line = first->line](const SheetRow& row) {
      return row.line < first_line && (row.cells.size() == 1 || !cell_at(row, address).empty());
    };
    for (const SheetRow& row : rows_) {
      if (is_above(row)) {
        warn(row, "passed over, as a title or headings that leaf does not know: " +
                      quote(row.cells.front()));
      }
    }
    std::erase_if(rows_, is_above);
    columns_.assign(
        std::ranges::max(rows_, {}, [](const SheetRow& row) { return row.cells.size(); })
            .cells.size(),
        Column::other);
    columns_[address] = Column::address;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      const auto is_words = [&](const SheetRow& row) {
        return cell_at(row, column).find_first_of("0123456789@") == std::string::npos;
      };
      const auto is_as_first = [&](const SheetRow& row) {
        return cell_at(row, column) == cell_at(rows_.front(), column);
      };
      if (column != address && 2 * std::ranges::count_if(rows_, is_words) > std::ssize(rows_) &&
          !(rows_.size() > 2 && std::ranges::all_of(rows_, is_as_first))) {
        columns_[column] = Column::name;
      }
    }
    if (std::ranges::count(columns_, Column::name) > 2) {
      refuse(rows_.front(),
             "expected headings, as several columns could be names; put a first line such as "
             "\"Last name,First name,Class,E-mail\" above them");
    }
    if (columns_.size() > 2 || std::ranges::count(columns_, Column::name) == 0) {
      warn(rows_.front(), "has no headings, so this pupil's name is taken to be \"" +
                              name_in(rows_.front()) +
                              "\". If that is wrong, add headings such as Name and E-mail");
    }
  }

  // Under a heading that leaf does not know, but for the addresses of parents and teachers.
  void find_unheaded_addresses() {
    for (std::size_t column = 0;
         column < columns_.size() && std::ranges::count(columns_, Column::address) == 0; ++column) {
      const std::vector<std::string> words = plain_words(cell_at(headings_, column));
      const bool is_of_adults = std::ranges::any_of(words, [](const std::string& word) {
        return is_one_of(word,
                         "parent parents guardian responsable responsables tuteur teacher "
                         "enseignant professeur mother father mere pere");
      });
      if (columns_[column] == Column::other && !is_of_adults &&
          std::ranges::any_of(rows_, [&](const SheetRow& row) {
            return !addresses_in(cell_at(row, column)).empty();
          })) {
        columns_[column] = Column::address;
      }
    }
  }

  [[nodiscard]] std::string cells_under(const SheetRow& row, Column kind) const {
    std::string text;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      if (columns_[column] == kind && !cell_at(row, column).empty() &&
          (text.empty() || kind != Column::id)) {
        text += (text.empty() ? "" : " ") + cell_at(row, column);
      }
    }
    return text;
  }

  // Beside "Prénom", "Nom" is the family name.
  [[nodiscard]] std::string name_in(const SheetRow& row) const {
    const std::string given = cells_under(row, Column::given_name);
    const std::string family = cells_under(row, Column::family_name);
    const std::string name = cells_under(row, Column::name);
    if (given.empty() && !family.empty()) {
      return contains(name, family) ? name : std::string(trimmed(name + ' ' + family));
    }
    return family.empty() && contains(name, given + ' ')
               ? name
               : std::string(trimmed(given + ' ' + (family.empty() ? name : family)));
  }

  void read_row(const SheetRow& row) {
    const bool is_rule = row.cells.size() == 1 && squashed(row.cells.front()).empty();
    if (is_rule || row.cells == headings_.cells) {
      return;
    }
    if (row.cells.size() > columns_.size() && !addresses_in(row.cells.back()).empty()) {
      refuse(row,
             fmt::format("expected {} columns, found {}; quote a name that has the separator in it",
                         columns_.size(), row.cells.size()));
    }
    const std::string listed = cells_under(row, Column::address);
    RosterLine pupil{cells_under(row, Column::id), name_in(row), addresses_in(listed)};
    if (pupil.also.empty() &&
        (!listed.empty() || (row.cells.size() == 1 && pupil.id.empty() && has_address(row)))) {
      refuse(row, "expected an e-mail address, found " +
                      quote(listed.empty() ? pupil.name : listed) +
                      (listed.empty() ? " in another column" : ""));
    }
    if (pupil.id.empty() && !pupil.also.empty()) {
      pupil.id = entrant_id_for(pupil.also.front());
    } else if (pupil.id.empty() && !pupil.name.empty()) {
      pupil.id = entrant_id_for(pupil.name);
      if (std::ranges::count(columns_, Column::address) > 0) {
        warn(row, "has no address, so \"" + pupil.id +
                      "\" is the ID; delete the line if it is not a pupil");
      }
    } else if (pupil.id.empty()) {
      warn(row, "passed over, as it has no ID, name or address");
      return;
    }
    std::erase(pupil.also, pupil.id);
    add(row, std::move(pupil));
  }

  void add(const SheetRow& row, RosterLine pupil) {
    try {
      check_entrant_id(pupil.id);
    } catch (const JudgeError& error) {
      refuse(row, error.what());
    }
    std::vector<std::string> ids = pupil.also;
    ids.push_back(pupil.id);
    for (const std::string& id : ids) {
      const auto [first, is_new] =
          line_of_.emplace(is_address(id) && columns_.size() > 1 ? folded(id) : id, row.line);
      if (!is_new && first->second != row.line) {
        refuse(row, fmt::format("expected each entrant once, found {}, which is already on line {}",
                                quote(id), first->second));
      }
    }
    pupil.file = name_;
    pupil.line = row.line;
    pupils_.push_back(std::move(pupil));
  }

  std::vector<SheetRow> rows_;
  const std::string& name_;
  Warnings& warnings_;
  SheetRow headings_;
  Columns columns_;
  std::map<std::string, std::uint64_t> line_of_;
  std::vector<RosterLine> pupils_;
};

}  // namespace

std::vector<RosterLine> parse_class_list(std::string_view bytes, const std::string& name,
                                         Warnings& warnings) {
  const std::string text = sheet_text(bytes, name, warnings);
  return ClassListReader(parse_sheet(text, name), name, warnings).read(text);
}

}  // namespace leaf
