#include "generators/authoring/build.hpp"

#include <fmt/format.h>

#include "generators/commands/generator_commands.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/command_line/interruption.hpp"
#include "reference_solver/commands/solver_commands.hpp"

namespace leaf {
namespace {

class BuildCommand final : public Command {
 public:
  BuildCommand() : Command("build", "Generate and solve the stale tests of a contest") {}

  void declare(Options& options) override {
    options.argument("CONTEST", folder_, "The contest folder");
    options.flag("--force", options_.force, "Change inputs even though there are submissions");
    declare_time_limit(options, options_.time_limit, "Seconds for each test");
    options.threads(options_.threads);
  }

  ExitCode run(Console& console) override {
    run_build(folder_, options_, console);
    return ExitCode::success;
  }

 private:
  std::string folder_;
  BuildOptions options_;
};

}  // namespace

void run_build(const std::string& folder, BuildOptions options, Console& console) {
  const Interruption interruption;
  options.on_wait = [&] { console.note("Waiting for another build of this contest."); };
  options.interrupt = &interruption.flag();
  options.on_progress = [&](const BuiltTest& test, std::size_t done, std::size_t count) {
    console.show_progress(fmt::format("[{}/{}] test {}: {}, {:.1f} s", done, count, test.id,
                                      describe_result(test.moves, test.lower_bound), test.seconds));
  };
  const std::vector<BuiltTest> tests =
      build_contest({folder, leaf_blower()}, options, console.warnings());
  TextTable table("rrll");
  table.add_heading({"Test", "Piles", "Reference", ""});
  for (const BuiltTest& test : tests) {
    const bool is_proven = test.moves == test.lower_bound;
    table.add_row(
        {{std::to_string(test.id)},
         {std::to_string(test.piles)},
         {describe_result(test.moves, test.lower_bound), is_proven ? Style::good : Style::caution},
         {test.was_solved ? fmt::format("solved in {:.2f} s", test.seconds) : "up to date",
          Style::faint}});
  }
  console.write(table.render(console.has_colour()));
  if (interruption.flag()) {
    throw JudgeError("interrupted; the same command goes on from here");
  }
}

std::unique_ptr<Command> build_command() { return std::make_unique<BuildCommand>(); }

}  // namespace leaf
