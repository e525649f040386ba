#include <fmt/format.h>

#include <algorithm>

#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/report/site.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/output_folder.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

void warn_if_too_early(const Contest& contest, const Standings& standings, bool shows_solutions,
                       Warnings& warnings) {
  const Settings& settings = contest.settings;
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
  std::optional<Time> last_close = settings.closes;
  for (const RosterLine& line : settings.entrants) {
    last_close = std::max(last_close, line.closes);
  }
  if (shows_solutions && last_close > current_time()) {
    warnings.push_back(
        fmt::format("this report shows solutions, and answers are taken until {}; --no-solutions "
                    "leaves them out",
                    settings.zone.readable(last_close.value())));
  }
}

class ReportCommand final : public Command {
 public:
  ReportCommand() : Command("report", "Write the leaderboard and replays as a static site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.text("-o,--output", "DIR", output_, "Where the site goes").is_required = true;
    options.flag("--no-solutions", hides_solutions_,
                 "Leave out replays and messages, for a contest that is still running");
    options.language(language_, "the contest's");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    const Contest contest = open_contest(contest_at(contest_), warnings);
    refuse_to_write_into(contest.folder, output_);
    Standings standings = rank_entrants(
        contest, judge_submissions(contest, threads_, warnings,
                                   hides_solutions_ ? Detail::verdicts : Detail::traces,
                                   progress_on(console)));
    const ExitCode code = tell_unjudged(standings, console);
    standings = published(std::move(standings));
    warn_if_too_early(contest, standings, !hides_solutions_, warnings);
    const SiteOptions options{language_.value_or(contest.settings.language), !hides_solutions_,
                              threads_};
    update_folder(output_, build_site(contest, standings, options), warnings);
    ask_questions(contest, console);
    console.print(fmt::format("Wrote {}", (Path(output_) / "index.html").string()));
    return code;
  }

 private:
  std::string contest_;
  std::string output_;
  bool hides_solutions_ = false;
  std::optional<Language> language_;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<ReportCommand>(); }

}  // namespace leaf
