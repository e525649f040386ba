#include <fmt/format.h>

#include <algorithm>

#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/report/season_report.hpp"
#include "judge/report/site.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/output_folder.hpp"

namespace leaf {
namespace {

void warn_if_too_early(const Contest& contest, const Standings& standings, bool shows_solutions,
                       Warnings& warnings) {
  const Settings& settings = contest.settings;
  warn_of_secret_best(contest, warnings);
  const auto is_hidden = [&](const Attempt& attempt) {
    return attempt.time && frozen_since(settings, *attempt.time);
  };
  if (std::ranges::any_of(standings.rows, [&](const Standing& row) {
        return std::ranges::any_of(row.entrant.attempts, is_hidden);
      })) {
    warnings.push_back(
        fmt::format("this report shows attempts after {}, which \"freezes\" hides on the site",
                    settings.zone.readable(settings.freezes.value())));
  }
  const std::optional<Time> last_close = std::max(settings.closes, contest.roster.last_close());
  if (shows_solutions && last_close > current_time()) {
    warnings.push_back(
        fmt::format("this report shows solutions, and answers are taken until {}; --no-solutions "
                    "leaves them out",
                    settings.zone.readable(last_close.value())));
  }
}

class ReportCommand final : public Command {
 public:
  explicit ReportCommand(EditorialWriter write_editorial)
      : Command("report", "Write the leaderboard and replays as a static site"),
        write_editorial_(std::move(write_editorial)) {}

  void declare(Options& options) override {
    options.arguments("CONTEST", folders_, "The contest folder; several are added up");
    options.text("-o,--output", "DIR", output_, "Where the site goes").is_required = true;
    options.flag("--no-solutions", hides_solutions_,
                 "Leave out replays and messages, for a contest that is still running");
    options.language(language_, "the contest's");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    std::vector<Contest> contests = open_contests(folders_, console);
    for (const Contest& contest : contests) {
      refuse_to_write_into(contest.folder, output_);
    }
    const SiteOptions options{language_.value_or(contests.front().settings.language),
                              !hides_solutions_, threads_};
    std::vector<JudgedContest> judged;
    ExitCode code = ExitCode::success;
    Files site;
    for (Contest& contest : contests) {
      Standings standings = judge_contest(
          contest, threads_, hides_solutions_ ? Detail::verdicts : Detail::traces, console);
      code = std::max(code, tell_unjudged(standings, console));
      standings = published(std::move(standings));
      warn_if_too_early(contest, standings, !hides_solutions_, warnings);
      const std::string folder = contests.size() > 1 ? round_folder(judged.size()) : "";
      for (auto& [name, bytes] : site_of(contest, standings, options, console)) {
        site[folder + name] = std::move(bytes);
      }
      ask_questions(contest, console);
      judged.push_back({std::move(contest), std::move(standings)});
    }
    if (judged.size() > 1) {
      site.merge(season_pages(add_up(judged, true, warnings), options.language));
    }
    update_folder(output_, site, warnings);
    console.print(fmt::format("Wrote {}", (Path(output_) / "index.html").string()));
    return code;
  }

 private:
  Files site_of(const Contest& contest, const Standings& standings, SiteOptions options,
                Console& console) const {
    options.gives_hints =
        options.shows_solutions && gives_hints(contest.settings, contest.roster, current_time());
    Files site;
    if (options.gives_hints) {
      site = write_editorial_(contest, standings, options.language, threads_);
    } else if (options.shows_solutions && contest.task().pictures() != nullptr &&
               contest.settings.hints != Hints::never) {
      console.note(
          "Hints and the editorial are left out until the contest has a deadline, and the last one "
          "has passed.");
    }
    options.has_editorial = !site.empty();
    site.merge(build_site(contest, standings, options));
    return site;
  }

  EditorialWriter write_editorial_;
  std::vector<std::string> folders_;
  std::string output_;
  bool hides_solutions_ = false;
  std::optional<Language> language_;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> report_command(EditorialWriter write_editorial) {
  return std::make_unique<ReportCommand>(std::move(write_editorial));
}

}  // namespace leaf
