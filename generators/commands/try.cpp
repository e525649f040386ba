#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "generators/commands/generator_commands.hpp"
#include "generators/commands/try_report.hpp"
#include "generators/families/generate.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/command_line/interruption.hpp"
#include "judge/contest/contest.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/parallel.hpp"
#include "reference_solver/commands/solver_commands.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

constexpr std::uint64_t most_seeds = 1'000'000;

class TryCommand final : public Command {
 public:
  TryCommand() : Command("try", "Run a program on many tests, and score it against the optimum") {}

  void declare(Options& options) override {
    options.optional_argument("CONTEST", contest_, "The contest folder, or else use --family");
    options.text("--family", "F", recipe_.family, "The kind of yard to generate");
    declare_recipe(options, recipe_);
    options.add({Option::Kind::value, "--seeds", "A-B", "The seeds to try (default 1-10)", false,
                 [this](const std::string& text) { return store_seeds(text); },
                 "a range of up to a million seeds, such as 1-100"});
    declare_time_limit(options, program_.time_limit, "Seconds for the program on each test");
    options.number("--solve-limit", "S", solve_limit_, 0.0, 1e9,
                   "Seconds to find each optimum (default 60)");
    options.text("-o,--output", "DIR", output_,
                 "Where to keep each input, output and standard error");
    options.flag("--json", as_json_, "Print the results as JSON");
    options.threads(threads_);
    declare_yard_limits(options, limits_);
    options.rest("PROGRAM", program_.arguments,
                 "The program and its arguments. It reads standard input, and writes standard "
                 "output. No shell is used, and this is no sandbox: it runs with all your rights");
  }

  ExitCode run(Console& console) override {
    if (program_.arguments.empty() || contest_.empty() == recipe_.family.empty() ||
        (has_seeds_ && !contest_.empty())) {
      throw JudgeError(
          "expected \"leaf try CONTEST -- PROGRAM\" or \"leaf try --family F --seeds A-B -- "
          "PROGRAM\"");
    }
    const std::optional<Contest> contest =
        contest_.empty()
            ? std::nullopt
            : std::optional(open_contest({contest_, leaf_blower()}, console.warnings()));
    if (!output_.empty()) {
      if (contest) {
        refuse_to_write_into(contest->folder, output_);
      }
      create_folders(program_.folder = output_);
    }
    const Interruption interruption;
    program_.interrupt = &interruption.flag();
    std::vector<ProgramRun> runs(contest ? contest->tests.size() : last_seed_ - recipe_.seed + 1);
    std::mutex console_mutex;
    std::size_t done = 0;
    parallel_for(runs.size(), threads_, [&](std::size_t index) {
      runs[index] = contest ? try_on(contest->tests[index]) : try_on_seed(recipe_.seed + index);
      if (interruption.flag()) {
        throw JudgeError("interrupted");
      }
      const std::scoped_lock lock(console_mutex);
      console.show_progress(fmt::format("{} of {} done", ++done, runs.size()));
    });
    const std::string label = contest ? "test" : "seed";
    console.write(as_json_ ? runs_json(runs, label) : runs_text(runs, label, console.screen()));
    const bool all_are_valid =
        std::ranges::all_of(runs, [](const ProgramRun& run) { return run.moves.has_value(); });
    return all_are_valid ? ExitCode::success : ExitCode::not_valid;
  }

 private:
  bool store_seeds(const std::string& text) {
    const auto first = parse_number<std::uint64_t>(text.substr(0, text.find('-')));
    const auto last = parse_number<std::uint64_t>(text.substr(text.find('-') + 1));
    recipe_.seed = first.value_or(0);
    last_seed_ = last.value_or(0);
    has_seeds_ = true;
    return first && last && *first <= *last && *last - *first < most_seeds;
  }

  [[nodiscard]] ProgramRun try_on(const Yard& yard, ProgramRun run) const {
    if (run.best == 0) {
      const Solution solution =
          solve(yard, exact_method, {Deadline(solve_limit_, program_.interrupt), 1, {}});
      run.best = solution.moves();
      run.is_proven = solution.is_optimal();
    }
    run_program(program_, yard, run);
    return run;
  }

  [[nodiscard]] ProgramRun try_on(const Test& test) const {
    return try_on(yard_of(test),
                  {static_cast<std::uint64_t>(test.id), moves_of(test.reference).value_or(0),
                   test.reference == test.bound && !test.is_bound_edited});
  }

  [[nodiscard]] ProgramRun try_on_seed(std::uint64_t seed) const {
    Recipe recipe = recipe_;
    recipe.seed = seed;
    return try_on(generate(recipe, limits_), {seed});
  }

  std::string contest_;
  Recipe recipe_;
  std::uint64_t last_seed_ = 10;
  bool has_seeds_ = false;
  Limits limits_;
  ProgramOptions program_;
  double solve_limit_ = default_time_limit;
  std::string output_;
  bool as_json_ = false;
  int threads_ = 1;
};

}  // namespace

std::unique_ptr<Command> try_command() { return std::make_unique<TryCommand>(); }

}  // namespace leaf
