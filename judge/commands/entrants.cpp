#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/report/roll_report.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class EntrantsCommand final : public Command {
 public:
  EntrantsCommand()
      : Command("entrants", "Show who has sent what, and what needs your attention") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.flag("--json", as_json_, "Print it as JSON");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    const Contest contest = open_contest(contest_at(contest_), warnings);
    const Standings standings = judge_contest(contest, threads_, Detail::verdicts, console);
    const std::vector<RollEntry> roll = take_roll(contest, standings);
    const std::vector<Question> questions =
        read_questions(contest.folder, contest.settings, contest.roster, warnings);
    console.write(as_json_ ? roll_json(standings, roll, questions, warnings)
                           : roll_text(standings, roll, questions, console.screen()));
    tell_questions(contest.folder, questions, console);
    return tell_unjudged(standings, console);
  }

 private:
  std::string contest_;
  bool as_json_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> entrants_command() { return std::make_unique<EntrantsCommand>(); }

}  // namespace leaf
