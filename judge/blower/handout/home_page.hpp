// One page that judges in the browser. docs/handout.md describes it.
#pragma once

#include <optional>
#include <string>

#include "judge/contest/contest.hpp"

namespace leaf {

/// False if leaf was built with no toolchain for WebAssembly.
bool has_home_page();

struct HomeOptions {
  bool gives_scores = true;
  /// The deadline that it shows.
  std::optional<Time> closes;
  /// If so, it hands in; if not, it lies in the handout.
  bool is_on_site = false;
};

/// It has hints if the contest gives them now.
std::string home_page(const Contest& contest, const HomeOptions& options);

}  // namespace leaf
