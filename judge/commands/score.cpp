#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/report/results_json.hpp"
#include "judge/report/season_report.hpp"
#include "judge/report/standings_clics.hpp"
#include "judge/report/standings_csv.hpp"
#include "judge/report/standings_markdown.hpp"
#include "judge/report/standings_table.hpp"
#include "judge/standings/roll.hpp"

namespace leaf {
namespace {

class ScoreCommand final : public Command {
 public:
  ScoreCommand()
      : Command("score", "Judge a contest and print its leaderboard, or add up several") {}

  void declare(Options& options) override {
    options.arguments("CONTEST", folders_, "The contest folder; several are added up");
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
    if (folders_.size() > 1 && (format_ == "clics" || with_messages_)) {
      throw JudgeError("expected one contest with --format clics or --messages, found several");
    }
    std::vector<Contest> contests = open_contests(folders_, console);
    return contests.size() == 1 ? score_one(contests.front(), console)
                                : score_several(std::move(contests), console);
  }

 private:
  ExitCode score_several(std::vector<Contest> contests, Console& console) const {
    std::vector<JudgedContest> judged;
    ExitCode code = ExitCode::success;
    for (Contest& contest : contests) {
      Standings standings = judge_contest(contest, threads_, Detail::verdicts, console);
      ask_questions(contest, console);
      code = std::max(code, tell_unjudged(standings, console));
      judged.push_back({std::move(contest), std::move(standings)});
    }
    Season season = add_up(judged, false, console.warnings());
    const std::size_t left_out = std::erase_if(
        season.rows, [&](const SeasonRow& row) { return row.rank == 0 && !shows_all_; });
    if (format_ == "json") {
      console.write(season_json(season));
    } else if (format_.starts_with("csv")) {
      console.write(season_csv(season, format_ == "csv" ? ',' : ';'));
    } else if (format_ == "markdown") {
      console.write(season_markdown(season, judged.front().contest.settings.language));
    } else {
      console.write(season_table(season, console.screen()));
    }
    if (left_out > 0) {
      console.note(fmt::format(
          "Left out, as they are in no contest's ranking: {}. --all gives everybody a row.",
          left_out));
    }
    return code;
  }

  ExitCode score_one(const Contest& contest, Console& console) const {
    Standings standings = judge_contest(contest, threads_, Detail::verdicts, console);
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

  std::vector<std::string> folders_;
  std::string format_ = "table";
  bool with_messages_ = false;
  bool shows_all_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> score_command() { return std::make_unique<ScoreCommand>(); }

}  // namespace leaf
