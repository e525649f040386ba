#include "judge/commands/judge_commands.hpp"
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
    const std::vector<CopyGroup> groups =
        find_copies(contest, judge_submissions(contest, threads_, told_by_scoring, Detail::shapes));
    console.write(as_json_ ? copies_json(contest.task(), groups)
                           : copies_text(groups, console.has_colour()));
    return ExitCode::success;
  }

 private:
  std::string contest_;
  bool as_json_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> copies_command() { return std::make_unique<CopiesCommand>(); }

}  // namespace leaf
