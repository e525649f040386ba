#include "generators/authoring/new_contest.hpp"
#include "generators/commands/generator_commands.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/commands/serving.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class StartCommand final : public Command {
 public:
  StartCommand()
      : Command("start", "Make a contest if there is none, build it, and serve it with the desk") {}

  void declare(Options& options) override {
    options.argument("DIR", serving_.contest, "The contest folder, which need not exist");
    options.language(language_, "en; for a new contest");
    declare_serving(options, serving_);
  }

  ExitCode run(Console& console) override {
    if (const ContestFolder folder(serving_.contest, leaf_blower());
        entry_type(folder.settings()) == EntryType::absent) {
      create_contest(folder, random_seed(), language_.value_or(Language::en));
      console.note("Made a fresh contest in " + serving_.contest + '.');
    } else if (language_ && language_ != read_settings(contest_at(serving_.contest)).language) {
      console.warn(
          "--language is for a new contest; this one keeps its own, which the desk can change");
    }
    if (&contest_at(serving_.contest).task() == &leaf_blower()) {
      BuildOptions options;
      options.threads = serving_.threads;
      run_build(serving_.contest, options, console);
    }
    serving_.has_desk = true;
    serve(serving_, console);
    return ExitCode::success;
  }

 private:
  Serving serving_;
  std::optional<Language> language_;
};

}  // namespace

std::unique_ptr<Command> start_command() { return std::make_unique<StartCommand>(); }

}  // namespace leaf
