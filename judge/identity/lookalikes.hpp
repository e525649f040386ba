// Whom an unknown ID or name resembles. This only words questions: it never gives a file to
// anybody. A look-up's cost does not grow with the number of entrants.
#pragma once

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

namespace leaf {

class Lookalikes {
 public:
  void add_id(const std::string& id);
  void add_name(const std::string& name, const std::string& entrant);

  /// The IDs that a reader could take for this one. One name at two hosts is two people.
  [[nodiscard]] std::vector<std::string> twins_of(const std::string& id) const;

  /// Those that are a slip of the keyboard away, but not in a series such as "team-1", "team-2".
  [[nodiscard]] std::set<std::string> slips_of(const std::string& id) const;

  /// The entrants whose name this is, but for a slip, its accents or the order of its words.
  [[nodiscard]] std::set<std::string> misspelt_names(const std::string& name) const;

  /// The few entrants whose names share the most words with these, if any do.
  [[nodiscard]] std::vector<std::string> sharing_words(const std::string& id,
                                                       const std::string& name) const;

 private:
  std::vector<std::string> ids_;
  // Positions in ids_; the latter by the hash of each spelling that lacks at most one byte.
  std::unordered_map<std::string, std::vector<std::size_t>> by_look_;
  std::unordered_map<std::size_t, std::vector<std::size_t>> by_omission_;
  std::unordered_map<std::string, std::set<std::string>> by_word_;
  std::unordered_map<std::string, std::vector<std::string>> names_of_;
};

/// What stands before the '@' of an address; any other ID whole.
std::string local_part(const std::string& id);

}  // namespace leaf
