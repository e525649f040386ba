#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// The reply to one entrant, as plain text. It names their own files only, as they named them.
/// While the leaderboard is hidden or frozen, it gives no rank. `may_have_more` is for one whom an
/// open question names. `is_complete` is what the standings say, asked once for all replies. A
/// lesson needs traced results.
std::string feedback_text(const Contest& contest, const Standings& standings, const Standing& row,
                          Language language, Time now, bool with_rank, bool may_have_more,
                          bool is_complete);

/// French has a decimal comma, and no closing zeros: "100,000" would read as a hundred thousand.
std::string points_text(Points points, int decimals, Language language);

/// The decimals for all the points of a table. In French they are the fewest that each needs.
int table_decimals(const std::vector<Points>& points, int decimals, Language language);
int table_decimals(const Standings& standings, Language language);

/// "leaf.1.out, line 2", or with line 0 the file alone; and the same before a message.
std::string place_text(const std::string& file, std::uint64_t line, Language language);
std::string about_file(const std::string& file, std::uint64_t line, const std::string& message,
                       Language language);

/// When an attempt came, and whether it counts.
std::string describe_attempt(const Attempt& attempt, const TimeZone& zone, Language language);

}  // namespace leaf
