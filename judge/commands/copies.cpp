#include <algorithm>

#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/report/copies_report.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class CopiesCommand final : public Command {
 public:
  CopiesCommand() : Command("copies", "Find entrants who handed in the same solution") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.flag("--json", as_json_, "Print the groups as JSON");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    const Contest contest = open_contest(contest_at(contest_), console.warnings());
    Warnings told_by_scoring;
    std::vector<Entrant> entrants =
        judge_submissions(contest, threads_, told_by_scoring, Detail::shapes, progress_on(console));
    const std::vector<CopyGroup> groups = find_copies(contest, entrants);
    console.write(as_json_ ? copies_json(contest.task(), groups)
                           : copies_text(contest, groups, console.has_colour()));
    const bool is_complete =
        std::ranges::all_of(entrants, [](const Entrant& each) { return each.unjudged.empty(); });
    return is_complete ? ExitCode::success
                       : tell_unjudged(rank_entrants(contest, std::move(entrants)), console);
  }

 private:
  std::string contest_;
  bool as_json_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> copies_command() { return std::make_unique<CopiesCommand>(); }

}  // namespace leaf
