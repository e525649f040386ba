// Finds entrants' whole IDs, addresses and names in a label, as whole words.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "judge/identity/labels.hpp"

namespace leaf {

struct NameMatch {
  std::set<std::string> entrants;
  /// Whether it holds only without accents, spaces or the order of the words.
  bool is_loose = false;
  /// The words that matched, without case.
  std::string spelling;
  /// The label's other words that may be part of a longer name.
  std::set<std::string> other_words;
};

class NameIndex {
 public:
  /// Digits alone and ordinary words alone are left out: they stand in too many labels.
  void add(const std::string& name, const std::string& entrant);

  /// A name that lies within a longer one's words does not count.
  [[nodiscard]] NameMatch match(std::string_view label) const;

 private:
  struct Hit;
  /// Fills in whom the words of `hit` name.
  [[nodiscard]] Hit look_up(Hit hit, const std::vector<Word>& words,
                            const std::string& label) const;
  [[nodiscard]] std::vector<Hit> hits_in(const std::vector<Word>& words,
                                         const std::string& label) const;

  /// By words: each name without case, and its entrant.
  std::unordered_map<std::string, std::set<std::pair<std::string, std::string>>> exact_;
  std::unordered_map<std::string, std::set<std::string>> loose_;
};

}  // namespace leaf
