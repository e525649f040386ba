// A contest's results as a static site.
#pragma once

#include "judge/report/pages.hpp"

namespace leaf {

struct SiteOptions {
  Language language = Language::en;
  bool shows_solutions = true;
  int threads = 1;
  bool gives_hints = false;
  bool has_editorial = false;
};

/// The standings must be published() and, to show solutions, judged with Detail::traces. The same
/// contest gives the same bytes.
Files build_site(const Contest& contest, const Standings& standings, const SiteOptions& options);

/// One test's page, its picture, and the replay of its reference.
Files files_of_test(const Contest& contest, const Pages& pages, std::size_t index,
                    const SiteOptions& options);

/// The style sheets and scripts that pages refer to. `player` is null if there are no replays.
Files site_assets(const Pictures* player);

}  // namespace leaf
