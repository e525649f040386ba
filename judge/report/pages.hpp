// The HTML pages of a leaderboard. They link to one another by relative names.
#pragma once

#include <string>
#include <vector>

#include "judge/contest/standings.hpp"
#include "judge/report/json.hpp"

namespace leaf {

/// What stands for an entrant in file names and links: it is safe whatever the ID holds, and does
/// not show an e-mail address.
std::string entrant_key(const std::string& id);

std::string test_page_name(int test);
std::string picture_name(int test);
std::string entrant_page_name(const std::string& id);

/// Whether the file had any move that can be played.
bool has_replay(const Answer& answer);

class Pages {
 public:
  /// Without `shows_solutions`, pages have no replay links, and no message that quotes a move.
  /// `notice` is shown on top of each.
  Pages(const Contest& contest, const Standings& standings, Language language, bool shows_solutions,
        std::string notice = "");

  [[nodiscard]] std::string leaderboard() const;
  [[nodiscard]] std::string test_page(std::size_t test) const;

  [[nodiscard]] std::string entrant_page(const Standing& row) const;
  [[nodiscard]] std::string replay_page() const;

  /// What the partials "results" and "attempts" show of one entrant.
  [[nodiscard]] Json entrant_values(const Standing& row) const;

  /// "9.000 / 10.000 points".
  [[nodiscard]] std::string result_line(const Standing& row, std::size_t test) const;

 private:
  [[nodiscard]] std::string spell(Points points) const;
  [[nodiscard]] Json cell(const Standing& row, std::size_t test) const;
  [[nodiscard]] Json test_values(std::size_t test) const;
  [[nodiscard]] Json attempt_values(const Attempt& attempt) const;
  [[nodiscard]] std::string page(const std::string& name, const std::string& title,
                                 Json values) const;

  const Contest& contest_;
  const Standings& standings_;
  Language language_;
  bool shows_solutions_;
  std::string notice_;
};

}  // namespace leaf
