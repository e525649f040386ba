#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// With nothing in it that acts as Markdown or HTML.
std::string markdown_text(std::string_view bytes);

/// A heading and a GitHub-flavoured table.
std::string standings_markdown(const Standings& standings, Language language, bool with_unranked);

}  // namespace leaf
