#include "judge/report/feedback.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/commands/judging_run.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/formats/translations.hpp"
#include "judge/identity/fits.hpp"
#include "judge/letters/letters.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/standings/roll.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/submissions/stored_ids.hpp"
#include "judge/system/output_folder.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

std::string typed_entrant_of(const Contest& contest, const std::string& text) {
  Warnings told_with_questions;
  return contest.roster.entrant_of(
      fit_typed(read_directory(contest.folder, contest.roster, told_with_questions), text).id);
}

const RollEntry& find_in_roll(const Contest& contest, const std::vector<RollEntry>& roll,
                              const std::string& id) {
  std::vector<std::string> ids;
  for (const RollEntry& entry : roll) {
    if (ids.emplace_back(entry.standing.entrant.id) == id) {
      return entry;
    }
  }
  throw JudgeError(
      located(contest.folder.submissions().string(), 0,
              fmt::format("expected the entrant \"{}\", found {}", id,
                          ids.empty() ? "none at all"
                                      : "none; the nearest is \"" + nearest_word(id, ids) + '"')));
}

class FeedbackCommand final : public Command {
 public:
  FeedbackCommand()
      : Command("feedback", "Print the reply to one entrant, or write everybody's as drafts") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.optional_argument("ENTRANT", entrant_, "The entrant's ID, address or name");
    options.flag("--all", is_for_all_, "Reply to everybody");
    options.text("-o,--output", "DIR", output_, "Where the draft e-mails go");
    options.text("--from", "ADDRESS", from_,
                 "The drafts' sender (default: left to the mail program)");
    options.language(language_, "the contest's");
    options.threads(threads_);
  }

  ExitCode run(Console& console) override {
    if (is_for_all_ ? !entrant_.empty() || output_.empty() : entrant_.empty() || !output_.empty()) {
      throw JudgeError("expected either an ENTRANT, or --all with -o DIR");
    }
    const Contest contest = open_contest(contest_at(contest_), console.warnings());
    const Language language = language_.value_or(contest.settings.language);
    const std::string entrant = is_for_all_ ? "" : typed_entrant_of(contest, entrant_);
    // These name other entrants' files, and each entrant's own are in their reply.
    Warnings about_files;
    const Time now = current_time();
    const Detail detail =
        contest.task().pictures() != nullptr && gives_hints(contest.settings, contest.roster, now)
            ? Detail::traces
            : Detail::verdicts;
    const Standings standings = rank_entrants(
        contest,
        is_for_all_
            ? judge_submissions(contest, threads_, about_files, detail, progress_on(console))
            : judge_to_score(contest, entrant, threads_, detail, progress_on(console)));
    const std::vector<RollEntry> roll = take_roll(contest, standings);
    const std::set<std::string> asked = named_in(ask_questions(contest, console));
    warn_of_secret_best(contest, console.warnings());
    const auto reply_to = [&, is_complete = standings.is_complete()](const RollEntry& entry) {
      return feedback_text(contest, standings, entry.standing, language, now, is_for_all_,
                           asked.contains(entry.standing.entrant.id), is_complete);
    };
    if (!is_for_all_) {
      console.write(reply_to(find_in_roll(contest, roll, entrant)));
      return tell_unjudged(standings, console);
    }
    refuse_to_write_into(contest.folder, output_);
    LetterWriter writer(contest.folder, contest.roster, from_, console.warnings());
    const std::string subject =
        translated(Text::results_subject, language, {{"title", standings.title}});
    std::map<std::string, std::string> files;
    for (const RollEntry& entry : roll) {
      Letter letter =
          writer.answer(entry.standing.entrant.id, entry.standing.name, subject, reply_to(entry));
      files.emplace(letter.file_name, std::move(letter.bytes));
    }
    update_folder(output_, files, console.warnings());
    const auto drafts =
        std::ranges::count_if(files, [](const auto& file) { return file.first.ends_with(".eml"); });
    console.print(fmt::format(
        "Wrote {}. Draft e-mails: {}. Text files, for those with no address: {}. Nothing was sent.",
        output_, drafts, std::ssize(files) - drafts));
    return tell_unjudged(standings, console);
  }

 private:
  std::string contest_;
  std::string entrant_;
  bool is_for_all_ = false;
  std::string output_;
  std::string from_;
  std::optional<Language> language_;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> feedback_command() { return std::make_unique<FeedbackCommand>(); }

}  // namespace leaf
