// A label is a part of a path, less what names the test. Some of its words are ordinary: they say
// how work is organised ("final", "run 2", a date), and are nobody's name.
//
// No list can tell every such word from a surname. So the list here holds no word that is known as
// one, and a word that is not on it may be a name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leaf {

struct Word {
  enum class Role { name, number, ordinary, copy_number };

  /// Within the label.
  std::string_view text;
  /// Without case; and without accents too.
  std::string folded;
  std::string plain;
  Role role = Role::name;
  /// How many times " - " stands before it.
  int field = 0;

  [[nodiscard]] bool is_ordinary() const { return role >= Role::ordinary; }
};

/// `label` must outlive them.
std::vector<Word> words_of(std::string_view label);

/// The words that may tell one person from another; empty if there are none.
std::string gist_of(std::string_view label);

/// Without the fields that have only ordinary words: "Zoé" for "answers - Zoé".
std::string without_ordinary_fields(std::string_view label);

/// Without ordinary words at either end either: "Zoé" for "Copy of Zoé.out".
std::string without_ordinary_ends(std::string_view label);

/// "2026-03-01", "2026_03_01" or "20260301", and whatever follows.
bool starts_with_date(std::string_view text);

}  // namespace leaf
