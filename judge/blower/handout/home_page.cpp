#include "judge/blower/handout/home_page.hpp"

#include "judge/assets/assets.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/pictures/replay_page.hpp"
#include "judge/blower/platforms/statement.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/templates.hpp"
#include "judge/formats/translations.hpp"
#include "judge/standings/standings.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// web/judge.js has the same shape as a type.
Json contest_data(const Contest& contest, const HomeOptions& options) {
  const std::vector<TestStanding> standings = test_standings(contest, {});
  Json tests = Json::array();
  for (const Test& test : contest.tests) {
    const std::string input = canonical_text(yard_of(test));
    tests.push_back({{"id", test.id},
                     {"input", input},
                     {"key", sha256(contest.settings.title + '\n' + input)},
                     {"best", json_or_null(options.gives_scores ? test.reference : std::nullopt)},
                     {"mayChange", !standings[tests.size()].is_final},
                     {"points", test.points.millionths()}});
  }
  const Settings& settings = contest.settings;
  return {{"tests", tests},
          {"decimals", settings.decimals},
          {"yardSize", limits_of(settings).yard_size},
          {"maxFileSize", settings.max_file_size},
          {"isOnSite", options.is_on_site},
          {"module", base64(assets().at(gives_hints(settings, contest.roster, current_time())
                                            ? "judge-full.wasm"
                                            : "judge.wasm"))}};
}

std::string body_in(Language language, const Contest& contest, const HomeOptions& options) {
  Json values = statement_values(make_statement(contest.settings, Delivery::files, language));
  values["title"] = printable(contest.settings.title);
  values["unknown_name"] = contest.task().words(language).unknown_name;
  values["closes"] = json_time(options.closes);
  values["is_on_site"] = options.is_on_site;
  return render("judge/blower/handout/web/body.html", values, language);
}

}  // namespace

bool has_home_page() { return assets().contains("judge.wasm"); }

std::string home_page(const Contest& contest, const HomeOptions& options) {
  const auto web = [](const std::string& name) {
    return asset("judge/blower/handout/web/" + name);
  };
  return render(
      "judge/blower/handout/web/index.html",
      {{"title", printable(contest.settings.title)},
       {"page_title", translated(Text::task_title, contest.settings.language)},
       {"standalone",
        {{"style", style_sheet() + asset("judge/blower/pictures/web/replay.css") + web("home.css")},
         {"theme_script", asset("judge/report/web/theme.js")}}},
       {"english", body_in(Language::en, contest, options)},
       {"french", body_in(Language::fr, contest, options)},
       {"data", script_safe_json(contest_data(contest, options))},
       {"licences", asset("page-licences.txt")},
       {"judge_script", web("judge.js")},
       {"script", player_script() + web("zip.js") + web("drops.js") + web("shelf.js") +
                      web("hand.js") + web("words.js") + web("site.js") + web("results.js") +
                      web("checking.js") + web("home.js")}},
      contest.settings.language);
}

}  // namespace leaf
