// One page that judges in the browser, with no network. docs/handout.md describes it.
#pragma once

#include <optional>
#include <string>

#include "judge/contest/contest.hpp"

namespace leaf {

/// False if leaf was built with no toolchain for WebAssembly.
bool has_home_page();

/// `closes` is the deadline that it shows.
std::string home_page(const Contest& contest, bool gives_scores, std::optional<Time> closes);

}  // namespace leaf
