// A season in each format, with a column for each contest.
#pragma once

#include <string>

#include "judge/formats/text_table.hpp"
#include "judge/standings/season.hpp"

namespace leaf {

std::string season_table(const Season& season, const Screen& screen);
std::string season_csv(const Season& season, char separator);
std::string season_markdown(const Season& season, Language language);
std::string season_json(const Season& season);

/// Where the site of each contest is within the season's, from 0.
std::string round_folder(std::size_t round);

/// The front page of a season that is public, and what that page needs.
Files season_pages(const Season& season, Language language);

}  // namespace leaf
