// The desk's row for each entrant.
#pragma once

#include "judge/formats/json.hpp"
#include "judge/server/uploads.hpp"

namespace leaf {

/// Gives `state` its "tests", its "entrants", and whether it is "complete".
void add_roll_to(Json& state, const Snapshot& snapshot,
                 const std::map<std::string, RefusedUploads>& refused, Language language);

}  // namespace leaf
