// What the coach says about a class list. Whatever is left empty is told from the list itself.
#pragma once

#include <string>
#include <vector>

namespace leaf {

struct ListChoices {
  std::string sheet;
  /// Each is a heading, a column's letter, its number from 1, or "none".
  std::vector<std::string> name_columns;
  std::vector<std::string> address_columns;
  std::vector<std::string> id_columns;

  [[nodiscard]] bool has_columns() const {
    return !name_columns.empty() || !address_columns.empty() || !id_columns.empty();
  }
};

}  // namespace leaf
