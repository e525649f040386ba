// Judgements and standings as JSON. docs/commands.md lists the fields.
#pragma once

#include <optional>
#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

std::string judgement_json(const Judgement& judgement, std::optional<Points> percent,
                           Language language);

/// Messages quote entrants' moves. For `anybody`, the standings must be published().
enum class Reader { anybody, coach, coach_with_messages };

std::string standings_json(const Standings& standings, Reader reader);

}  // namespace leaf
