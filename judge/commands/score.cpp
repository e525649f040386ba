#include <fmt/format.h>

#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/report/results_json.hpp"
#include "judge/report/standings_clics.hpp"
#include "judge/report/standings_csv.hpp"
#include "judge/report/standings_markdown.hpp"
#include "judge/report/standings_table.hpp"
#include "judge/standings/roll.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/tasks/contest_at.hpp"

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
    options.flag("--all", shows_all_,
                 "Give a row to everybody, also if they have sent nothing or are not ranked");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    Warnings& warnings = console.warnings();
    const Contest contest = open_contest(contest_at(contest_), warnings);
    Standings standings = rank_entrants(
        contest,
        judge_submissions(contest, threads_, warnings, Detail::verdicts, progress_on(console)));
    std::vector<Standing> absent = absentees(contest, standings);
    const std::size_t left_out = absent.size();
    if (shows_all_) {
      std::ranges::move(absent, std::back_inserter(standings.unranked));
    }

    if (format_ == "json") {
      console.write(
          standings_json(standings, with_messages_ ? Reader::coach_with_messages : Reader::coach));
    } else if (format_ == "csv") {
      console.write(standings_csv(standings, ',', shows_all_));
      if (contest.settings.language == Language::fr) {
        console.note("A French spreadsheet needs --format csv-semicolon.");
      }
    } else if (format_ == "csv-semicolon") {
      console.write(standings_csv(standings, ';', shows_all_));
    } else if (format_ == "markdown") {
      console.write(standings_markdown(standings, contest.settings.language, shows_all_));
    } else if (format_ == "clics") {
      console.write(standings_clics(standings, contest.settings, current_time()));
    } else {
      console.write(standings_table(standings, console.screen()));
    }
    if (!shows_all_ && left_out > 0 && format_ != "json" && format_ != "clics") {
      console.note(fmt::format(
          "Left out, as nothing of theirs is filed: {}. --all gives everybody a row.", left_out));
    }
    ask_questions(contest, console);
    return tell_unjudged(standings, console);
  }

 private:
  std::string contest_;
  std::string format_ = "table";
  bool with_messages_ = false;
  bool shows_all_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> score_command() { return std::make_unique<ScoreCommand>(); }

}  // namespace leaf
