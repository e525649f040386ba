#include "judge/desk/coach_pages.hpp"

#include <fmt/format.h>

#include "judge/report/site.hpp"
#include "judge/server/private_files.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

bool is_of_test(const std::string& name, int test) {
  return name == test_page_name(test) || name == picture_name(test) ||
         name == fmt::format("data/{}.js", test) ||
         name == fmt::format("data/{}-reference.js", test);
}

std::optional<std::string> file_among(const Files& files, const std::string& name) {
  const auto found = files.find(name);
  return found == files.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::optional<std::string> coach_page(const Snapshot& snapshot, const std::string& name,
                                      Language language) {
  const Contest& contest = *snapshot.contest;
  const Pictures* pictures = contest.task().pictures();
  if (std::optional<std::string> file = file_among(site_assets(pictures), name)) {
    return file;
  }
  const PageOptions options{.language = language, .is_for_coach = true, .gives_hints = true};
  std::optional<std::string> owner;
  for (const auto& dossier : snapshot.dossiers) {
    owner = contains(name, entrant_key(dossier->id())) ? dossier->id() : owner;
  }
  if (owner && name.starts_with("data/")) {
    return replay_file(snapshot.view_of(*owner), name, options);
  }
  // Only pages show the entrants.
  const bool shows_entrants = name.ends_with(".html") && name != "replay.html";
  const Standings standings =
      (shows_entrants ? snapshot : Snapshot{snapshot.contest, snapshot.records, {}})
          .standings(std::nullopt, [&](const std::string& id) {
            return id == owner ? History::whole : History::none;
          });
  const Pages pages(contest, standings, options);
  if (name == "index.html") {
    return pages.leaderboard();
  }
  if (name == "replay.html" && pictures != nullptr) {
    return pages.replay_page(*pictures);
  }
  if (owner && name == entrant_page_name(*owner)) {
    return pages.entrant_page(*standings.find(*owner));
  }
  for (std::size_t test = 0; test < contest.tests.size(); ++test) {
    if (is_of_test(name, contest.tests[test].id)) {
      return file_among(files_of_test(contest, pages, test, {language}), name);
    }
  }
  return std::nullopt;
}

}  // namespace leaf
