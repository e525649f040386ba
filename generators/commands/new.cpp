#include <fmt/format.h>

#include "generators/authoring/new_contest.hpp"
#include "generators/commands/generator_commands.hpp"
#include "judge/blower/leaf_blower.hpp"

namespace leaf {
namespace {

class NewCommand final : public Command {
 public:
  NewCommand() : Command("new", "Start a contest with ten generated tests") {}

  void declare(Options& options) override {
    options.argument("DIR", folder_, "The contest folder to create");
    declare_seed(options, seed_);
    options.language(language_, "en");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder(folder_, leaf_blower());
    create_contest(folder, seed_, language_.value_or(Language::en));
    console.print(fmt::format("Wrote {}. Edit it as you like, then run: leaf build {}",
                              folder.settings().string(), folder_));
    return ExitCode::success;
  }

 private:
  std::string folder_;
  std::uint64_t seed_ = 1;
  std::optional<Language> language_;
};

}  // namespace

std::unique_ptr<Command> new_command() { return std::make_unique<NewCommand>(); }

}  // namespace leaf
