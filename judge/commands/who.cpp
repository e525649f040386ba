#include <fmt/format.h>

#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/intake/answering.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class WhoCommand final : public Command {
 public:
  WhoCommand() : Command("who", "List the questions about whose answers are, or answer one") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.optional_argument("ID", id_, "The ID that a question is about");
    options.optional_argument("ENTRANT", entrant_, "Who that is: an ID, address or name");
    options.flag("--new", is_new_, "It is somebody new, who gets the ID ENTRANT if that is given");
    options.flag("--all", is_for_all_, "With --new: so is everybody whose files are not held");
    options.flag("--by-name", goes_by_name_,
                 "Answer each question that has just one pupil's name with that pupil");
    options.flag("--nobody", is_nobody_, "These held files are nobody's");
    options.flag("--undo", undoes_, "Take back the answer about ID");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder = contest_at(contest_);
    const Settings settings = read_settings(folder);
    const auto answers = std::ranges::count(
        std::array{is_new_ || !entrant_.empty(), is_nobody_, undoes_, goes_by_name_}, true);
    if (id_.empty() && answers == 0 && !is_for_all_) {
      list(folder, settings, console);
      return ExitCode::success;
    }
    if (answers != 1 || (is_for_all_ && !is_new_) ||
        id_.empty() != (is_for_all_ || goes_by_name_)) {
      throw JudgeError(
          "expected an ID with one of ENTRANT, --new, --nobody or --undo; or --new --all; or "
          "--by-name");
    }
    const FolderLock lock(folder.root(), [&] {
      console.note("Waiting for another command that is changing this contest.");
    });
    if (goes_by_name_) {
      const std::vector<std::string> lines = accept_namesakes(folder, console.warnings());
      std::ranges::for_each(lines, [&](const std::string& line) { console.print(line); });
      console.print(fmt::format("Answered by name: {}.", lines.size()));
      return ExitCode::success;
    }
    console.print(is_for_all_
                      ? fmt::format("Taken for somebody new: {}.",
                                    accept_newcomers(folder, console.warnings()))
                      : answer_question(folder, id_, {kind(), entrant_}, console.warnings()));
    return ExitCode::success;
  }

 private:
  [[nodiscard]] CoachsAnswer::Kind kind() const {
    using Kind = CoachsAnswer::Kind;
    if (is_nobody_ || undoes_) {
      return undoes_ ? Kind::undo : Kind::nobody;
    }
    return is_new_ ? Kind::somebody_new : Kind::entrant;
  }

  static void list(const ContestFolder& folder, const Settings& settings, Console& console) {
    const Roster roster = read_roster(folder, settings);
    const std::vector<Question> questions =
        read_questions(folder, settings, roster, console.warnings());
    for (const Question& question : questions) {
      for (const std::string& line : question_lines(folder, question)) {
        console.print(line, line.starts_with(' ') ? Style::plain : Style::strong);
      }
    }
    console.print(fmt::format("Open questions: {}. Answered: {}.", questions.size(),
                              roster.decisions().size()));
  }

  std::string contest_;
  std::string id_;
  std::string entrant_;
  bool is_new_ = false;
  bool is_for_all_ = false;
  bool goes_by_name_ = false;
  bool is_nobody_ = false;
  bool undoes_ = false;
};

}  // namespace

std::unique_ptr<Command> who_command() { return std::make_unique<WhoCommand>(); }

}  // namespace leaf
