// Several contests, added up.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/standings/standings.hpp"

namespace leaf {

struct JudgedContest {
  Contest contest;
  Standings standings;
};

struct SeasonRow {
  /// 0 for one who is ranked in no contest.
  int rank = 0;
  /// As the first contest that knows them has it.
  std::string id;
  std::string name;
  /// For each contest: who they are there, and their total if they are in its ranking.
  std::vector<std::string> ids;
  std::vector<std::optional<Points>> points;
  Points total = {};
};

struct Season {
  std::string title;
  /// For each contest: its title, or else its folder if two have one title.
  std::vector<std::string> headings;
  int decimals = 0;
  bool is_complete = true;
  /// By falling total, and then by ID; the unranked come last.
  std::vector<SeasonRow> rows = {};
};

/// `is_public` if the standings are published(). Entrants who may be one person, and count apart,
/// are warnings.
Season add_up(const std::vector<JudgedContest>& contests, bool is_public, Warnings& warnings);

}  // namespace leaf
