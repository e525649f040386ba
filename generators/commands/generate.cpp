#include "generators/families/generate.hpp"

#include <fmt/format.h>

#include "generators/authoring/hardest.hpp"
#include "generators/commands/generator_commands.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "reference_solver/commands/solver_commands.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

std::string family_list(bool colour) {
  TextTable table("ll");
  for (const Family& family : families()) {
    table.add_row({{family.name, Style::strong}, {family.summary}});
    for (const Parameter& parameter : family.parameters) {
      table.add_row({{},
                     {fmt::format("  {}={}: {} ({} to {})", parameter.name, parameter.fallback,
                                  parameter.meaning, parameter.least, parameter.most),
                      Style::faint}});
    }
  }
  return table.render(colour);
}

class GenerateCommand final : public Command {
 public:
  GenerateCommand() : Command("generate", "Make one input") {}

  void declare(Options& options) override {
    options.optional_argument("FAMILY", recipe_.family, "The kind of yard");
    options.flag("--list", lists_, "List the families and their parameters");
    declare_recipe(options, recipe_);
    declare_seed(options, recipe_.seed);
    options.text("-o,--output", "FILE", output_, "Where it goes (default: standard output)");
    options.number("--hardest-of", "N", search_.tries, 1, 1'000'000,
                   "Try N seeds from S up, and keep the one that --method does worst on");
    options.choice("--method", "METHOD", search_.yardstick, yardstick_names(), "For --hardest-of");
    declare_time_limit(options, search_.time_limit, "Seconds for each seed of --hardest-of");
    options.threads(search_.threads);
    declare_yard_limits(options, limits_);
  }

  ExitCode run(Console& console) override {
    if (lists_) {
      console.write(family_list(console.has_colour()));
      return ExitCode::success;
    }
    if (recipe_.family.empty()) {
      throw JudgeError("expected a family, found none; \"leaf generate --list\" names them");
    }
    if (search_.tries > 0) {
      choose_seed(console);
    }
    const std::string text = canonical_text(generate(recipe_, limits_));
    MemorySource source(text);
    console.deliver(source, output_);
    return ExitCode::success;
  }

 private:
  void choose_seed(Console& console) {
    const Trial hardest = hardest_seed(recipe_, limits_, search_, [&](int done) {
      console.show_progress(fmt::format("{} of {} seeds tried", done, search_.tries));
    });
    recipe_.seed = hardest.seed;
    console.note(fmt::format(
        "seed {}: {} scores {}% with {} moves against {}, {}", hardest.seed, search_.yardstick,
        score_percent(hardest.yardstick_moves, hardest.best_moves).to_string(percent_decimals),
        hardest.yardstick_moves, hardest.best_moves,
        hardest.is_proven ? "the optimum" : "which is not proven optimal"));
  }

  Recipe recipe_;
  SeedSearch search_{0, yardstick_names().back()};
  bool lists_ = false;
  std::string output_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace leaf
