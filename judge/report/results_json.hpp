// Standings as JSON. docs/commands.md lists the fields.
#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// Messages quote entrants' moves. For `anybody`, the standings must be published().
enum class Reader { anybody, coach, coach_with_messages };

std::string standings_json(const Standings& standings, Reader reader);

}  // namespace leaf
