#include <fmt/format.h>

#include "judge/commands/judge_commands.hpp"
#include "judge/commands/output_guard.hpp"
#include "judge/report/site.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/system/output_folder.hpp"

namespace leaf {
namespace {

class ReportCommand final : public Command {
 public:
  ReportCommand() : Command("report", "Write the leaderboard and replays as a static site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.text("-o,--output", "DIR", output_, "Where the site goes").is_required = true;
    options.flag("--no-solutions", hides_solutions_,
                 "Leave out all moves and trees, for a contest that is still running");
    options.language(language_, "the contest's");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    const Contest contest = open_contest(contest_, warnings);
    refuse_to_write_into(contest.folder, output_);
    const Standings standings = rank_entrants(
        contest, judge_submissions(contest, threads_, warnings,
                                   hides_solutions_ ? Detail::verdicts : Detail::traces));
    const SiteOptions options{language_.value_or(contest.settings.language), !hides_solutions_,
                              threads_};
    update_folder(output_, build_site(contest, standings, options), warnings);
    console.print(fmt::format("Wrote {}", (Path(output_) / "index.html").string()));
    return ExitCode::success;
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
