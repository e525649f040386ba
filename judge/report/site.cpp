#include "judge/report/site.hpp"

#include <fmt/format.h>

#include "judge/assets/assets.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/parallel.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

void add_data(Files& site, const std::string& name, const Json& data) {
  site["data/" + name + ".js"] = data_script(name, data);
}

Files files_of_entrant(const Contest& contest, const Pages& pages, const Standing& row,
                       const SiteOptions& options) {
  Files site = {{entrant_page_name(row.entrant.id), pages.entrant_page(row)}};
  for (std::size_t test = 0; options.shows_solutions && test < contest.tests.size(); ++test) {
    if (const Answer& answer = row.entrant.answers[test]; has_replay(contest.task(), answer)) {
      add_data(site, replay_name(contest.tests[test].id, row.entrant.id),
               contest.task().pictures()->answer_replay(answer.result, row.name,
                                                        pages.result_line(row, test),
                                                        pages.scoring(test), options.language));
    }
  }
  return site;
}

}  // namespace

Files files_of_test(const Contest& contest, const Pages& pages, std::size_t index,
                    const SiteOptions& options) {
  const Test& test = contest.tests[index];
  const std::string label = fmt::format("Test {}", test.id);
  Files site = {{test_page_name(test.id), pages.test_page(index)}};
  const Pictures* pictures = contest.task().pictures();
  if (pictures == nullptr) {
    return site;
  }
  if (!options.shows_solutions || !test.reference) {
    if (options.shows_solutions) {
      add_data(site, std::to_string(test.id), pictures->test_replay(test, nullptr, label));
    }
    site[picture_name(test.id)] = pictures->draw(test, nullptr, label);
    return site;
  }
  FileSource judged(contest.folder.reference(test.id).string());
  const Result reference = contest.task().judge(contest, test, judged, Detail::traces);
  add_data(site, fmt::format("{}-reference", test.id),
           pictures->answer_replay(reference, translated(Text::the_reference, options.language), "",
                                   {}, options.language));
  add_data(site, std::to_string(test.id), pictures->test_replay(test, &reference, label));
  FileSource drawn(judged.name());
  site[picture_name(test.id)] = pictures->draw(test, &drawn, label);
  return site;
}

Files build_site(const Contest& contest, const Standings& standings, const SiteOptions& options) {
  const Pages pages(contest, standings,
                    {.language = options.language,
                     .shows_solutions = options.shows_solutions,
                     .gives_hints = options.gives_hints,
                     .has_editorial = options.has_editorial});
  const std::size_t tests = contest.tests.size();
  std::vector<Files> parts(1 + tests + standings.rows.size());
  parallel_for(parts.size(), options.threads, [&](std::size_t job) {
    if (job == 0) {
      parts[job] = {{"index.html", pages.leaderboard()}};
    } else if (job <= tests) {
      parts[job] = files_of_test(contest, pages, job - 1, options);
    } else {
      parts[job] = files_of_entrant(contest, pages, standings.rows[job - 1 - tests], options);
    }
  });
  const Pictures* player = options.shows_solutions ? contest.task().pictures() : nullptr;
  Files site = site_assets(player);
  if (player != nullptr) {
    site["replay.html"] = pages.replay_page(*player);
  }
  for (Files& part : parts) {
    site.merge(part);
  }
  return site;
}

Files site_assets(const Pictures* player) {
  Files site = {{"leaf.css", style_sheet()}};
  if (player != nullptr) {
    site.merge(player->player_files());
  }
  for (const std::string name : {"theme.js", "times.js", "leaderboard.js"}) {
    site[name] = asset("judge/report/web/" + name);
  }
  return site;
}

}  // namespace leaf
