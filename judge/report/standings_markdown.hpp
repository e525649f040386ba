#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// A heading and a GitHub-flavoured table. No name can act as Markdown or HTML.
std::string standings_markdown(const Standings& standings, Language language, bool with_unranked);

}  // namespace leaf
