#pragma once

#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// The scoreboard object of the CLICS contest API, version 2026-01, as of `now`. A test is a
/// problem.
std::string standings_clics(const Standings& standings, const Settings& settings, Time now);

}  // namespace leaf
