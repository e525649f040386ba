// The HTML pages of a leaderboard. They link to one another by relative names.
#pragma once

#include <string>
#include <vector>

#include "judge/formats/json.hpp"
#include "judge/standings/privacy.hpp"

namespace leaf {

std::string test_page_name(int test);
std::string picture_name(int test);
std::string entrant_page_name(const std::string& id);

/// Whether the file had any move that can be played.
bool has_replay(const Answer& answer);

/// How a replay is asked for: that of the answer that counts, or that of one attempt.
std::string replay_name(int test, const std::string& entrant,
                        std::optional<std::size_t> attempt = {});

struct PageOptions {
  Language language = Language::en;
  /// Without it, pages have no replay links, and no message that quotes a move.
  bool shows_solutions = true;
  /// Whether the submission site serves them.
  bool is_live = false;
  /// Shown on top of each.
  std::string notice;
};

class Pages {
 public:
  Pages(const Contest& contest, const Standings& standings, PageOptions options);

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
  [[nodiscard]] Json attempt_values(const Entrant& entrant, std::size_t index) const;
  [[nodiscard]] std::string page(const std::string& name, const std::string& title,
                                 Json values) const;

  const Contest& contest_;
  const Standings& standings_;
  PageOptions options_;
};

}  // namespace leaf
