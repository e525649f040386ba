// Judgements and standings as JSON. docs/commands.md lists the fields.
#pragma once

#include <optional>
#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

std::string judgement_json(const Judgement& judgement, std::optional<Points> percent,
                           Language language);

/// Messages quote entrants' moves, so JSON that has them is not for the public.
std::string standings_json(const Standings& standings, bool with_messages);

}  // namespace leaf
