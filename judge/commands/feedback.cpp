#include "judge/report/feedback.hpp"

#include <fmt/format.h>

#include "judge/commands/judge_commands.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/judging.hpp"

namespace leaf {
namespace {

class FeedbackCommand final : public Command {
 public:
  FeedbackCommand() : Command("feedback", "Print the reply to one entrant") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.argument("ENTRANT", entrant_, "The entrant's ID");
    options.language(language_, "the contest's");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    const Contest contest = open_contest(contest_, console.warnings());
    // These name other entrants' files, and this entrant's own are in the reply.
    Warnings about_files;
    const Standings standings =
        rank_entrants(contest, judge_submissions(contest, threads_, about_files));
    if (const Standing* row = standings.find(contest.roster.entrant_of(entrant_))) {
      console.write(feedback_text(standings, *row, language_.value_or(contest.settings.language)));
      return ExitCode::success;
    }
    std::vector<std::string> ids;
    ids.reserve(standings.rows.size());
    for (const Standing& row : standings.rows) {
      ids.push_back(row.entrant.id);
    }
    throw JudgeError(located(
        contest.folder.submissions().string(), 0,
        fmt::format("expected the entrant \"{}\", found {}", entrant_,
                    ids.empty() ? "none at all"
                                : "none; the nearest is \"" + nearest_word(entrant_, ids) + '"')));
  }

 private:
  std::string contest_;
  std::string entrant_;
  std::optional<Language> language_;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> feedback_command() { return std::make_unique<FeedbackCommand>(); }

}  // namespace leaf
