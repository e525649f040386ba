#include "judge/report/site.hpp"

#include <fmt/format.h>

#include "judge/assets/assets.hpp"
#include "judge/formats/translations.hpp"
#include "judge/report/pages.hpp"
#include "judge/blower/pictures/picture.hpp"
#include "judge/blower/pictures/replay_page.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {
namespace {

void add_data(Site& site, const std::string& name, const Json& data) {
  site["data/" + name + ".js"] = data_script(name, data);
}

Site files_of_test(const Contest& contest, const Pages& pages, std::size_t index,
                   const SiteOptions& options) {
  const Test& test = contest.tests[index];
  const std::string label = fmt::format("Test {}", test.id);
  Site site = {{test_page_name(test.id), pages.test_page(index)}};
  Trace reference;
  if (options.shows_solutions && test.reference) {
    FileSource moves(contest.folder.reference(test.id).string());
    reference = trace_moves(test.yard, moves);
    add_data(site, fmt::format("{}-reference", test.id),
             answer_data(reference.judgement, packed(reference),
                         translated(Text::the_reference, options.language), "", options.language));
  }
  if (options.shows_solutions) {
    add_data(site, std::to_string(test.id), yard_data(test.yard, label, reference));
  }
  site[picture_name(test.id)] = draw_svg(test.yard, reference, label);
  return site;
}

Site files_of_entrant(const Contest& contest, const Pages& pages, const Standing& row,
                      const SiteOptions& options) {
  Site site = {{entrant_page_name(row.entrant.id), pages.entrant_page(row)}};
  for (std::size_t test = 0; options.shows_solutions && test < contest.tests.size(); ++test) {
    if (const Answer& answer = row.entrant.answers[test]; has_replay(answer)) {
      add_data(site, replay_name(contest.tests[test].id, row.entrant.id),
               answer_data(answer.judgement, *answer.trace, row.name, pages.result_line(row, test),
                           options.language));
    }
  }
  return site;
}

}  // namespace

Site build_site(const Contest& contest, const Standings& standings, const SiteOptions& options) {
  const Pages pages(contest, standings, {options.language, options.shows_solutions, false});
  const std::size_t tests = contest.tests.size();
  std::vector<Site> parts(1 + tests + standings.rows.size());
  parallel_for(parts.size(), options.threads, [&](std::size_t job) {
    if (job == 0) {
      parts[job] = {{"index.html", pages.leaderboard()}};
    } else if (job <= tests) {
      parts[job] = files_of_test(contest, pages, job - 1, options);
    } else {
      parts[job] = files_of_entrant(contest, pages, standings.rows[job - 1 - tests], options);
    }
  });
  Site site = site_assets(options.shows_solutions);
  if (options.shows_solutions) {
    site["replay.html"] = pages.replay_page();
  }
  for (Site& part : parts) {
    site.merge(part);
  }
  return site;
}

Site site_assets(bool with_replay) {
  Site site = {{"leaf.css", asset("judge/formats/leaf.css")}};
  if (with_replay) {
    site["replay.js"] = replay_script();
    site["replay.css"] = asset("judge/blower/pictures/web/replay.css");
  }
  for (const std::string name : {"theme.js", "times.js", "leaderboard.js"}) {
    site[name] = asset("judge/report/web/" + name);
  }
  return site;
}

}  // namespace leaf
