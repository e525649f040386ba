#include "judge/class_lists/pupil_table.hpp"

#include <set>

#include "judge/identity/roster.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

using RowIterator = std::vector<SheetRow>::const_iterator;

// A title and some notes may stand above the headings.
constexpr std::ptrdiff_t most_rows_above_headings = 20;

bool starts_with_hash(const SheetRow& row) { return row.cells.front().starts_with('#'); }

// In a table, "#N/A" and "#1001" start pupils' rows.
bool is_comment_in_table(const SheetRow& row) {
  const std::string& first = row.cells.front();
  return starts_with_hash(row) && (row.cells.size() == 1 || first.starts_with("# ") ||
                                   (contains(first, " ") && !has_address(row)));
}

bool has_one_column(const std::vector<SheetRow>& rows) {
  return std::ranges::all_of(rows, [](const SheetRow& row) {
    return row.cells.size() == 1 || is_comment_in_table(row) ||
           (starts_with_hash(row) && !has_address(row));
  });
}

bool is_pupils_column(Heading meaning) {
  return meaning == Heading::id || meaning == Heading::given_name ||
         meaning == Heading::family_name || meaning == Heading::name || meaning == Heading::address;
}

// How many kinds of heading the row has, so that "Teacher, Name" loses to "Name, E-mail" below it.
std::size_t heading_count(const SheetRow& row, const ListChoices& choices) {
  std::set<std::string> chosen;
  for (const auto* columns :
       {&choices.name_columns, &choices.address_columns, &choices.id_columns}) {
    for (const std::string& column : *columns) {
      // A shorter one may be a letter or a number, and equal to some pupil's cell by chance.
      if (column.size() > 2 && column != "none") {
        chosen.insert(folded(column));
      }
    }
  }
  std::set<Heading> known;
  std::size_t named = 0;
  for (const std::string& cell : row.cells) {
    known.insert(meaning_of_heading(cell));
    named += chosen.count(folded(cell));
  }
  return named + std::ranges::count_if(known, is_pupils_column);
}

// In a column of IDs, a pupil may well be called "pupil" or "mel".
bool can_head_one_column(const std::vector<SheetRow>& rows, RowIterator row) {
  const std::string word = squashed(row->cells.front());
  const bool is_first = std::all_of(rows.begin(), row, starts_with_hash) &&
                        (!is_one_of(word, "mel first last") || has_address(rows.back()));
  return !starts_with_hash(*row) &&
         (is_first ||
          is_one_of(word,
                    "name names nom noms id identifiant email courriel emailaddress adresseemail"));
}

RowIterator known_headings(const std::vector<SheetRow>& rows, const ListChoices& choices) {
  const bool is_one_column = has_one_column(rows);
  auto best = rows.end();
  std::size_t most = 0;
  for (auto row = rows.begin(); row != rows.end() && row - rows.begin() <= most_rows_above_headings;
       ++row) {
    const bool is_comment = is_comment_in_table(*row);
    if (has_address(*row) && !is_comment) {
      // A teacher's address in a title does not end the search, but a pupil's row does.
      if (best != rows.end() || is_one_column) {
        break;
      }
      most = 1;
    } else if (is_one_column ? can_head_one_column(rows, row) : row->cells.size() > 1) {
      const std::size_t count = heading_count(*row, choices);
      if (count > most || (count == most && best != rows.end() && is_comment_in_table(*best))) {
        best = row;
        most = count;
      }
    }
  }
  return best;
}

// With no heading that leaf knows, what stands above the first address is taken for headings.
void take_unknown_headings(PupilTable& table, RowRemarks& remarks) {
  const auto first = std::ranges::find_if(table.rows, has_address);
  if (first == table.rows.end()) {
    return;
  }
  const auto address = static_cast<std::size_t>(
      std::ranges::find_if(first->cells,
                           [](const auto& cell) { return !addresses_in(cell).empty(); }) -
      first->cells.begin());
  const auto is_above = [&, first_line = first->line](const SheetRow& row) {
    return row.line < first_line && (row.cells.size() == 1 || !row.at(address).empty());
  };
  for (const SheetRow& row : table.rows) {
    if (is_above(row)) {
      remarks.warn(row, "passed over, as a title or headings that leaf does not know", row.first());
      table.headings = row.cells.size() >= first->cells.size() ? row : table.headings;
    }
  }
  std::erase_if(table.rows, is_above);
}

// The rows that Canvas, Google Classroom and Blackboard add, and those that sum up a class.
bool is_extra_row(const SheetRow& row, const std::vector<Heading>& meanings) {
  if (std::ranges::any_of(row.cells,
                          [](const auto& cell) { return cell.ends_with("_previewuser"); })) {
    return true;
  }
  if (has_address(row)) {
    return false;
  }
  std::string label;
  for (const std::string& word : plain_words(row.first())) {
    label += is_digits(word) ? "" : word;
  }
  if (is_one_of(
          squashed(row.first()),
          "studenttest teststudent etudianttest testetudiant pointspossible pointspossibles")) {
    return true;
  }
  // A pupil whose surname is Total has a first name too.
  std::size_t worded = 0;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    worded += is_pupils_column(meanings[column]) && cell.data() != row.first().data() &&
                      !cell.empty() && !is_digits(cell.substr(0, 1))
                  ? 1
                  : 0;
  }
  const bool counts_pupils =
      is_digits(row.first().substr(0, 1)) && is_one_of(label, "eleves etudiants students pupils");
  return worded == 0 &&
         (counts_pupils ||
          is_one_of(label,
                    "manualposting publicationmanuelle muted date points total totals totaux "
                    "grandtotal totalgeneral totaleleves totalstudents totalpupils effectif "
                    "effectifeleves average averages classaverage overallaverage groupaverage "
                    "moyenne moyennes moyennegenerale moyenneclasse moyennedelaclasse "
                    "moyennedugroupe median mediane minimum maximum"));
}

// Empty for a pupil's row.
std::string why_no_pupil(const SheetRow& row, const PupilTable& table) {
  if (row.cells == table.headings.cells) {
    return "it repeats the headings";
  }
  if (table.is_list_of_ids && !table.has_known_headings) {
    return "";
  }
  if (std::ranges::all_of(row.cells, [](const auto& cell) { return squashed(cell).empty(); })) {
    return "it has no letter or digit";
  }
  // In a column of IDs, "total-1" is as good as any other.
  const bool is_id = table.meanings.front() == Heading::id &&
                     row.cells.front().find_first_of("0123456789") != std::string::npos &&
                     !contains(row.cells.front(), " ");
  return !is_id && is_extra_row(row, table.meanings) ? "it is not a pupil" : "";
}

}  // namespace

std::vector<std::string> addresses_in(std::string_view cell) {
  std::vector<std::string> addresses;
  for (const std::string_view word : split(contains(cell, "@") ? cell : "", " \t<>,;:")) {
    if (is_address(word)) {
      addresses.emplace_back(trimmed(word));
    }
  }
  return addresses;
}

bool has_address(const SheetRow& row) {
  return std::ranges::any_of(row.cells,
                             [](const std::string& cell) { return !addresses_in(cell).empty(); });
}

bool shows_pupils(const std::vector<SheetRow>& rows) {
  return std::ranges::any_of(rows, has_address) ||
         (rows.size() > 1 && known_headings(rows, {}) != rows.end());
}

PupilTable find_table(std::vector<SheetRow> rows, const ListChoices& choices, RowRemarks& remarks) {
  const bool is_one_column = has_one_column(rows);
  const auto headings = known_headings(rows, choices);
  PupilTable table;
  table.has_known_headings = headings != rows.end();
  for (auto row = rows.begin(); row != rows.end(); ++row) {
    if (row == headings) {
      table.headings = std::move(*row);
    } else if (is_one_column ? starts_with_hash(*row) : is_comment_in_table(*row)) {
      remarks.pass_over(*row, "it is a comment");
    } else if (table.has_known_headings && row < headings) {
      remarks.warn(*row, "passed over, as it stands above the headings", row->first());
    } else {
      table.rows.push_back(std::move(*row));
    }
  }
  // "Parent's e-mail" above a column of addresses is no ID.
  const bool heads_addresses = !table.has_known_headings && !table.rows.empty() &&
                               !has_address(table.rows.front()) && has_address(table.rows.back()) &&
                               mentions_mail(table.rows.front().first());
  table.is_list_of_ids = is_one_column && !choices.has_columns() && !heads_addresses;
  if (!table.has_known_headings && !table.is_list_of_ids) {
    take_unknown_headings(table, remarks);
  }
  std::ranges::transform(table.headings.cells, std::back_inserter(table.meanings),
                         meaning_of_heading);
  for (const SheetRow& row : table.rows) {
    table.meanings.resize(std::max(table.meanings.size(), row.cells.size()), Heading::unknown);
  }
  std::erase_if(table.rows, [&](const SheetRow& row) {
    const std::string reason = why_no_pupil(row, table);
    if (!reason.empty()) {
      remarks.pass_over(row, reason);
    }
    return !reason.empty();
  });
  return table;
}

}  // namespace leaf
