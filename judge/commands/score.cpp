#include "judge/commands/judge_commands.hpp"
#include "judge/report/results_json.hpp"
#include "judge/report/standings_clics.hpp"
#include "judge/report/standings_csv.hpp"
#include "judge/report/standings_markdown.hpp"
#include "judge/report/standings_table.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf {
namespace {

class ScoreCommand final : public Command {
 public:
  ScoreCommand() : Command("score", "Judge a contest and print its leaderboard") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.choice("--format", "FORMAT", format_,
                   {"table", "json", "csv", "csv-semicolon", "markdown", "clics"},
                   "How to print it");
    options.flag("--messages", with_messages_,
                 "In JSON, add each message and its hints, which quote moves");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    const Contest contest = open_contest(contest_, warnings);
    const Standings standings =
        rank_entrants(contest, judge_submissions(contest, threads_, warnings));

    if (format_ == "json") {
      console.write(
          standings_json(standings, with_messages_ ? Reader::coach_with_messages : Reader::coach));
    } else if (format_ == "csv") {
      console.write(standings_csv(standings));
      if (contest.settings.language == Language::fr) {
        console.note("A French spreadsheet needs --format csv-semicolon.");
      }
    } else if (format_ == "csv-semicolon") {
      console.write(standings_csv(standings, ';'));
    } else if (format_ == "markdown") {
      console.write(standings_markdown(standings, contest.settings.language));
    } else if (format_ == "clics") {
      console.write(standings_clics(standings, contest.settings, current_time()));
    } else {
      console.write(standings_table(standings, console.screen()));
    }
    return ExitCode::success;
  }

 private:
  std::string contest_;
  std::string format_ = "table";
  bool with_messages_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> score_command() { return std::make_unique<ScoreCommand>(); }

}  // namespace leaf
