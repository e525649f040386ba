// A contest's results as a static site.
#pragma once

#include <map>
#include <string>

#include "judge/standings/standings.hpp"

namespace leaf {

/// Bytes by relative path.
using Site = std::map<std::string, std::string>;

struct SiteOptions {
  Language language = Language::en;
  bool shows_solutions = true;
  int threads = 1;
};

/// The standings must be published() and, to show solutions, judged with Detail::traces. The same
/// contest gives the same bytes.
Site build_site(const Contest& contest, const Standings& standings, const SiteOptions& options);

/// The style sheets and scripts that pages refer to.
Site site_assets(bool with_replay);

}  // namespace leaf
