#include <fmt/format.h>

#include "generators/authoring/new_contest.hpp"
#include "generators/authoring/next_round.hpp"
#include "generators/commands/generator_commands.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/checker_task/new_task.hpp"
#include "judge/checker_task/task_settings.hpp"
#include "judge/contest/contest.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class NewCommand final : public Command {
 public:
  NewCommand() : Command("new", "Start a contest: Leaf Blower, or a task with your own checker") {}

  void declare(Options& options) override {
    options.argument("DIR", folder_, "The contest folder to create");
    const auto store_seed = [this](const std::string& text) {
      seed_ = text == "random" ? random_seed() : parse_number<std::uint64_t>(text);
      return seed_.has_value();
    };
    options.add({Option::Kind::value,
                 "--seed",
                 "S",
                 "A number, or random (default 1, whose inputs are public)",
                 false,
                 store_seed,
                 "a whole number from 0 to 18446744073709551615, or random",
                 {"random"}});
    options.language(language_, "en");
    options.text("--from", "OLD", old_,
                 "Keep this contest's settings and class list, with fresh inputs");
    options.text("--checker", "CHECKER", task_.checker,
                 "For a task of your own: its checker's file, or a whole command in quotes");
    options.choice("--protocol", "PROTOCOL", task_.protocol, protocol_names(),
                   "How the checker is called");
    options.choice("--goal", "GOAL", task_.goal, goal_names(), "Which objective is best");
  }

  ExitCode run(Console& console) override {
    if (!old_.empty()) {
      start_next_round(console);
      return ExitCode::success;
    }
    const ContestFolder folder(folder_, leaf_blower());
    task_.language = language_.value_or(Language::en);
    if (!task_.checker.empty()) {
      start_own_task(folder, console);
      return ExitCode::success;
    }
    if (!task_.protocol.empty() || !task_.goal.empty()) {
      throw JudgeError("expected --protocol and --goal with --checker alone");
    }
    create_contest(folder, seed_.value_or(1), task_.language);
    folder.task().warn_of_public_inputs(folder, read_settings(folder), console.warnings());
    console.print(fmt::format("Wrote {}. Edit it as you like, then run: leaf build {}",
                              folder.settings().string(), folder_));
    return ExitCode::success;
  }

 private:
  void start_next_round(Console& console) const {
    if (language_ || !task_.checker.empty() || !task_.protocol.empty() || !task_.goal.empty()) {
      throw JudgeError(
          "expected --from with no other option than --seed, as it keeps the settings");
    }
    const ContestFolder old = contest_at(old_);
    const std::vector<int> left = create_next_round(old, folder_, seed_ ? *seed_ : random_seed());
    const ContestFolder folder(folder_, old.task());
    const bool is_blower = &old.task() == &leaf_blower();
    if (is_blower) {
      folder.task().warn_of_public_inputs(folder, read_settings(folder), console.warnings());
    }
    const Roster roster = read_roster(old, read_settings(old));
    for (const auto& [entrant, line] : roster.lines()) {
      if (!line.is_ranked) {
        console.warn(
            fmt::format("\"{}\" was not ranked, and is in the new round; if they take part for "
                        "fun, add \"ranked: false\" again",
                        entrant));
      }
    }
    if (!left.empty()) {
      console.warn(fmt::format("these tests have no generator, so put their new inputs in {}: {}",
                               folder.inputs().string(), list_tests(old.task(), left)));
    }
    console.print(fmt::format("Wrote {}. Edit it as you like, then run: leaf {} {}",
                              folder.settings().string(), is_blower ? "build" : "verify",
                              shell_word(folder_)));
  }

  void start_own_task(const ContestFolder& folder, Console& console) const {
    if (seed_) {
      throw JudgeError("--seed is for Leaf Blower alone; with --checker, the inputs are your own");
    }
    create_contest(folder, [&] { return start_checker_task(folder.root(), task_); });
    const bool is_whole = !task_.protocol.empty() && !task_.goal.empty();
    console.print(fmt::format("Wrote {}. {} the tests in {}, then run: leaf verify {}",
                              folder.settings().string(),
                              is_whole ? "Put" : R"(Fill in "protocol" and "goal" there, put)",
                              folder.inputs().string(), shell_word(folder_)));
  }

  std::string folder_;
  std::string old_;
  std::optional<std::uint64_t> seed_;
  NewTask task_;
  std::optional<Language> language_;
};

}  // namespace

std::unique_ptr<Command> new_command() { return std::make_unique<NewCommand>(); }

}  // namespace leaf
