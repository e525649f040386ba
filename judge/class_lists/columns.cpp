#include "judge/class_lists/columns.hpp"

#include <fmt/format.h>

#include "judge/base/unicode.hpp"
#include "judge/identity/roster.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

ColumnNumbers operator+(ColumnNumbers first, const ColumnNumbers& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string column_labels(const PupilTable& table, const ColumnNumbers& columns) {
  std::string text;
  for (const std::size_t column : columns) {
    const std::string_view heading = table.headings.at(column);
    text += (text.empty() ? "" : ", ") + (heading.empty()
                                              ? "column " + column_letters(column)
                                              : column_letters(column) + ' ' + quote(heading));
  }
  return text;
}

bool holds_address(std::string_view cell) { return !addresses_in(cell).empty(); }

class ColumnChooser {
 public:
  ColumnChooser(const PupilTable& table, RowRemarks& remarks)
      : table_(table),
        top_(table.headings.cells.empty() ? table.rows.front() : table.headings),
        remarks_(remarks) {}

  ListColumns choose(const ListChoices& choices) {
    if (!table_.has_known_headings && !choices.has_columns()) {
      check_that_columns_can_be_told();
    }
    choose_ids(choices.id_columns);
    columns_.addresses = choices.address_columns.empty()
                             ? address_column()
                             : chosen(choices.address_columns, "--address-column");
    if (!choices.name_columns.empty()) {
      columns_.name = chosen(choices.name_columns, "--name-column");
    } else if (table_.has_known_headings) {
      find_headed_names();
    } else {
      find_unheaded_names();
    }
    if (top_.line == table_.rows.front().line && !has_address(top_)) {
      remarks_.warn(top_, "is read as a pupil, as it has no heading that leaf knows", top_.first());
    }
    if ((columns_.given_name + columns_.family_name + columns_.name + columns_.addresses +
         columns_.ids)
            .empty()) {
      remarks_.refuse(top_,
                      "expected a column of pupils' names, addresses or IDs, found none; choose "
                      "one with --name-column, --address-column or --id-column");
    }
    return columns_;
  }

 private:
  [[nodiscard]] ColumnNumbers columns_where(const auto& holds) const {
    ColumnNumbers found;
    for (std::size_t column = 0; column < table_.meanings.size(); ++column) {
      if (holds(column)) {
        found.push_back(column);
      }
    }
    return found;
  }

  [[nodiscard]] std::ptrdiff_t count_cells(std::size_t column, const auto& holds) const {
    return std::ranges::count_if(table_.rows, [&](const SheetRow& row) {
      return !row.at(column).empty() && holds(row.at(column));
    });
  }

  [[nodiscard]] std::ptrdiff_t count_cells(std::size_t column) const {
    return count_cells(column, [](std::string_view /*cell*/) { return true; });
  }

  // But for empty ones.
  [[nodiscard]] ColumnNumbers headed(Heading meaning) const {
    return columns_where([&](std::size_t column) {
      return table_.meanings[column] == meaning && count_cells(column) > 0;
    });
  }

  [[nodiscard]] ColumnNumbers with_heading(std::string_view heading) const {
    const std::string wanted = folded(trimmed(heading));
    return columns_where([&](std::size_t column) {
      return !wanted.empty() && folded(table_.headings.at(column)) == wanted;
    });
  }

  [[nodiscard]] ColumnNumbers chosen(const std::vector<std::string>& words,
                                     std::string_view flag) const {
    ColumnNumbers columns;
    for (const std::string& word : words) {
      if (word == "none" && words.size() == 1) {
        break;
      }
      ColumnNumbers found = with_heading(word);
      if (found.empty()) {
        found = columns_where([&](std::size_t column) {
          return word == std::to_string(column + 1) ||
                 lower_case(word) == lower_case(column_letters(column));
        });
      }
      if (found.size() != 1) {
        const ColumnNumbers all = columns_where([](std::size_t column) { return column < 30; });
        remarks_.refuse(
            top_,
            fmt::format("expected one column for {} {}, found {}; give the letter of one of {}",
                        flag, shell_word(word), found.empty() ? "none" : "several",
                        column_labels(table_, found.empty() ? all : found)));
      }
      columns.push_back(found.front());
    }
    return columns;
  }

  [[nodiscard]] std::string flag_for(std::string_view what, std::size_t column) const {
    const std::string_view heading = table_.headings.at(column);
    const bool is_handy = heading.size() <= quoted_characters && !heading.starts_with('-') &&
                          with_heading(heading).size() == 1;
    return fmt::format("--{}-column {}", what,
                       is_handy ? shell_word(heading) : column_letters(column));
  }

  // The column's first cell that is not empty.
  [[nodiscard]] std::string_view sample(std::size_t column) const {
    const auto row = std::ranges::find_if(
        table_.rows, [&](const SheetRow& each) { return !each.at(column).empty(); });
    return row == table_.rows.end() ? "" : row->at(column);
  }

  [[noreturn]] void ask(std::string_view what, const ColumnNumbers& candidates) const {
    std::string found;
    std::vector<std::string> flags;
    for (const std::size_t column : candidates) {
      found += fmt::format("{}{} (such as {})", found.empty() ? "" : " and ",
                           column_labels(table_, {column}), quote(sample(column)));
      flags.push_back(flag_for(what, column));
    }
    remarks_.refuse(top_,
                    fmt::format("expected one column for the pupil's {}, found {}; add {}, or "
                                "several of these to take them together",
                                what, found, list_choices(flags)));
  }

  // A column that only repeats the first raises no question.
  [[nodiscard]] ColumnNumbers only_one(std::string_view what, ColumnNumbers candidates) const {
    const auto differs = [&](std::size_t column) {
      return std::ranges::any_of(table_.rows, [&](const SheetRow& row) {
        return !row.at(column).empty() &&
               folded(row.at(column)) != folded(row.at(candidates.front()));
      });
    };
    if (std::ranges::any_of(candidates, differs)) {
      ask(what, candidates);
    }
    candidates.resize(std::min<std::size_t>(candidates.size(), 1));
    return candidates;
  }

  void check_that_columns_can_be_told() const {
    const auto first = std::ranges::find_if(table_.rows, has_address);
    if (first == table_.rows.end()) {
      remarks_.refuse(
          *std::ranges::max_element(table_.rows, {},
                                    [](const SheetRow& row) { return row.cells.size() > 1; }),
          "expected one ID on a line, or columns with headings, found several columns and no "
          "address; put a first line such as \"ID,Name\" above them, or use --name-column and "
          "--id-column");
    }
    if (table_.headings.cells.empty() && first->cells.size() > 1 &&
        std::ranges::all_of(first->cells, holds_address)) {
      remarks_.refuse(*first,
                      "expected one address on a line, found several; give each pupil a line, or "
                      "choose a column with --address-column");
    }
  }

  void choose_ids(const std::vector<std::string>& words) {
    const ColumnNumbers defined = with_heading("OrgDefinedId");
    const auto is_marked = [&](std::size_t column) { return sample(column).starts_with('#'); };
    columns_.ids = headed(Heading::id);
    if (!defined.empty() && is_marked(defined.front())) {
      columns_.ids = defined + columns_.ids;
    }
    const ColumnNumbers all = columns_.ids + headed(Heading::other_id);
    columns_.ids = words.empty() ? columns_.ids : chosen(words, "--id-column");
    columns_.has_marked_ids = !defined.empty() || table_.rows.front().cells.back() == "#" ||
                              std::ranges::count(all + columns_.ids, std::size_t{0}) > 0;
    const bool wants_none = !words.empty() && columns_.ids.empty();
    columns_.other_ids = columns_where([&](std::size_t column) {
      return !wants_none && std::ranges::count(all, column) > 0 &&
             std::ranges::count(columns_.ids, column) == 0;
    });
  }

  [[nodiscard]] bool could_be_address(std::size_t column) const {
    switch (table_.meanings[column]) {
      case Heading::address:
        return count_cells(column) > 0;
      case Heading::perhaps_address:
        return count_cells(column, holds_address) > 0;
      case Heading::unknown:
      case Heading::group:
      case Heading::perhaps_name:
        // Beyond the headings, an address has most likely slipped from its own column. Within a
        // remark, it is nobody's in particular.
        return (!table_.has_known_headings || column < table_.headings.cells.size()) &&
               2 * count_cells(column, is_address) > count_cells(column);
      default:
        return false;
    }
  }

  ColumnNumbers address_column() {
    ColumnNumbers found =
        columns_where([&](std::size_t column) { return could_be_address(column); });
    if (found.empty()) {
      found = columns_where([&](std::size_t column) {
        return table_.meanings[column] == Heading::unknown &&
               (!table_.has_known_headings || column < table_.headings.cells.size()) &&
               count_cells(column, holds_address) > 0;
      });
    }
    if (!found.empty()) {
      return only_one("address", found);
    }
    // User names are often addresses.
    for (const std::size_t column : columns_.ids + columns_.other_ids + headed(Heading::name)) {
      if (count_cells(column, holds_address) == std::ssize(table_.rows)) {
        return {column};
      }
    }
    for (const std::size_t column : headed(Heading::adult)) {
      if (count_cells(column, holds_address) > 0) {
        remarks_.warn(top_,
                      "has no column for the pupils' own addresses; add " +
                          flag_for("address", column) + " to write to an adult's",
                      sample(column));
      }
    }
    return {};
  }

  // Whether every pupil's cell in `whole` has the words of `part`, and more.
  [[nodiscard]] bool always_includes(std::size_t whole, std::size_t part) const {
    return std::ranges::all_of(table_.rows, [&](const SheetRow& row) {
      const std::vector<std::string> all = plain_words(row.at(whole));
      const std::vector<std::string> some = plain_words(row.at(part));
      return some.empty() ||
             (all.size() > some.size() &&
              std::search(all.begin(), all.end(), some.begin(), some.end()) != all.end());
    });
  }

  void find_headed_names() {
    ColumnNumbers given = only_one("name", headed(Heading::given_name));
    const ColumnNumbers family = only_one("name", headed(Heading::family_name));
    ColumnNumbers name = headed(Heading::name);
    const bool has_both_parts = !given.empty() && !family.empty();
    if (name.size() > 1 && !given.empty()) {
      // Pronote has "Élève" for the whole name, beside "Nom" and "Prénom".
      ColumnNumbers parts = name;
      std::erase_if(parts,
                    [&](std::size_t column) { return always_includes(column, given.front()); });
      name = has_both_parts ? ColumnNumbers() : (parts.empty() ? name : parts);
    }
    name = only_one("name", name);
    if (!has_both_parts && !given.empty() && !name.empty() &&
        always_includes(name.front(), given.front())) {
      given.clear();
    }
    const ColumnNumbers taken = given + family + name;
    ColumnNumbers doubtful = headed(Heading::perhaps_name);
    std::erase_if(doubtful, [&](std::size_t column) {
      // A lone "Nom" is half a name only beside some kind of "Prénom".
      return !name.empty() && !contains(squashed(table_.headings.at(column)), "prenom");
    });
    if (taken.size() == 1 && !doubtful.empty()) {
      ask("name", taken + doubtful);
    }
    if (taken.empty() && !doubtful.empty()) {
      remarks_.warn(top_,
                    "has no column that is plainly the pupil's name; add " +
                        flag_for("name", doubtful.front()) + " if this is one",
                    sample(doubtful.front()));
    }
    columns_.given_name = given;
    columns_.family_name = family;
    columns_.name = name;
  }

  // Only the words beside an address can be told, less those that all pupils share.
  void find_unheaded_names() {
    const auto count = std::ssize(table_.rows);
    columns_.name = columns_where([&](std::size_t column) {
      const auto is_words = [](std::string_view cell) {
        return cell.find_first_of("0123456789@") == std::string_view::npos;
      };
      const auto is_as_first = [&](std::string_view cell) {
        return cell == table_.rows.front().at(column);
      };
      return table_.meanings[column] != Heading::adult &&
             table_.meanings[column] != Heading::group &&
             std::ranges::count(columns_.ids, column) == 0 &&
             2 * count_cells(column, is_words) > count &&
             (count <= 2 || count_cells(column, is_as_first) < count);
    });
    if (columns_.name.size() > 2) {
      ask("name", columns_.name);
    }
    if (columns_.name.size() == 2) {
      const SheetRow& row = table_.rows.front();
      remarks_.warn(row,
                    "has no headings, so two columns are joined; add --name-column if this is not "
                    "the pupil's name",
                    fmt::format("{} {}", row.at(columns_.name[0]), row.at(columns_.name[1])));
    }
  }

  const PupilTable& table_;
  // Where a question about columns points.
  const SheetRow& top_;
  RowRemarks& remarks_;
  ListColumns columns_;
};

}  // namespace

ListColumns choose_columns(const PupilTable& table, const ListChoices& choices,
                           RowRemarks& remarks) {
  return ColumnChooser(table, remarks).choose(choices);
}

std::string describe_columns(const PupilTable& table, const ListColumns& columns) {
  if (table.is_list_of_ids) {
    return "IDs from " + column_labels(table, {0});
  }
  const auto from = [&](const std::string& what, const ColumnNumbers& taken) {
    return taken.empty() ? "no " + what : what + " from " + column_labels(table, taken);
  };
  const ColumnNumbers name = columns.given_name + columns.name + columns.family_name;
  const std::string made_ids = columns.addresses.empty() ? "names" : "addresses";
  return fmt::format("{}; {}; {}{}", from("names", name), from("addresses", columns.addresses),
                     columns.ids.empty() ? "IDs from the " + made_ids : from("IDs", columns.ids),
                     columns.other_ids.empty() ? "" : "; " + from("other IDs", columns.other_ids));
}

}  // namespace leaf
