// The HTML pages of a leaderboard. They link to one another by relative names.
#pragma once

#include <string>
#include <vector>

#include "judge/formats/json.hpp"
#include "judge/formats/translations.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {

std::string test_page_name(int test);
std::string picture_name(int test);
std::string entrant_page_name(const std::string& id);

bool has_replay(const Task& task, const Answer& answer);

/// The file data/NAME.js. A page opened from a disk may load a script, though not JSON.
std::string data_script(const std::string& name, const Json& data);

/// How a replay is asked for: that of the answer that counts, or that of one attempt.
std::string replay_name(int test, const std::string& entrant,
                        std::optional<std::size_t> attempt = {});

/// A text with a {time}, for the partial "timed", which a page shows in its reader's own zone.
Json timed_text(Text text, Time time, const TimeZone& zone, Language language);

struct PageOptions {
  Language language = Language::en;
  /// Without it, pages have no replay links, and no message that quotes a move.
  bool shows_solutions = true;
  /// Whether the submission site serves them.
  bool is_live = false;
  /// The time that the standings are frozen at.
  std::optional<Time> frozen = {};
  /// Without it, an entrant's own results have verdicts and objectives alone.
  bool shows_points = true;
  /// Whether the desk serves them.
  bool is_for_coach = false;
  /// Whether replays have hints.
  bool gives_hints = false;
  /// Whether the menu links to editorial.html.
  bool has_editorial = false;
};

class Pages {
 public:
  Pages(const Contest& contest, const Standings& standings, PageOptions options);

  [[nodiscard]] std::string leaderboard() const;
  [[nodiscard]] std::string test_page(std::size_t test) const;

  [[nodiscard]] std::string entrant_page(const Standing& row) const;
  [[nodiscard]] std::string replay_page(const Pictures& pictures) const;

  /// What the partials "results" and "attempts" show of one entrant.
  [[nodiscard]] Json entrant_values(const Standing& row) const;

  /// What the partial "score" shows of one answer.
  [[nodiscard]] Json cell(const Standing& row, std::size_t test) const;

  /// "9.000 / 10.000 points".
  [[nodiscard]] std::string result_line(const Standing& row, std::size_t test) const;

  [[nodiscard]] Scoring scoring(std::size_t test) const;

  /// For a table: all have the same decimals.
  [[nodiscard]] std::string spell(Points points) const;

  /// Any template, with the menu and the footer.
  [[nodiscard]] std::string page(const std::string& path, const std::string& title,
                                 Json values) const;

 private:
  /// Null where there is no most that can be earned.
  [[nodiscard]] Json spell_full(Points points) const;
  [[nodiscard]] std::string label(std::size_t test) const;
  [[nodiscard]] Json test_values(std::size_t test) const;
  [[nodiscard]] Json attempt_cards(const Entrant& entrant) const;
  void add_to_card(Json& card, const Entrant& entrant, std::size_t index) const;

  const Contest& contest_;
  const Standings& standings_;
  PageOptions options_;
  // The same for every page, and it takes a look at every entrant.
  bool is_complete_;
  int table_decimals_;
};

}  // namespace leaf
