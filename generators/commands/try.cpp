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
#include "judge/tasks/contest_at.hpp"
#include "reference_solver/commands/solver_commands.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

constexpr std::uint64_t most_seeds = 1'000'000;

class TryCommand final : public Command {
 public:
  TryCommand() : Command("try", "Run a program on many tests, and score it against the best") {}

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
    const bool has_tests = !contest_.empty();
    // Generated yards are judged as in a contest that has no tests.
    const Contest contest = has_tests ? open_contest(contest_at(contest_), console.warnings())
                                      : Contest{{"", leaf_blower()}, {}, {}};
    if (!output_.empty()) {
      if (has_tests) {
        refuse_to_write_into(contest.folder, output_);
      }
      create_folders(program_.folder = output_);
    }
    const Interruption interruption;
    program_.interrupt = &interruption.flag();
    std::vector<ProgramRun> runs(has_tests ? contest.tests.size() : last_seed_ - recipe_.seed + 1);
    std::mutex console_mutex;
    std::size_t done = 0;
    parallel_for(runs.size(), threads_, [&](std::size_t index) {
      runs[index] = has_tests ? try_on(contest, contest.tests[index])
                              : try_on_seed(contest, recipe_.seed + index);
      if (interruption.flag()) {
        throw JudgeError("interrupted");
      }
      const std::scoped_lock lock(console_mutex);
      console.show_progress(fmt::format("{} of {} done", ++done, runs.size()));
    });
    const std::string label = has_tests ? "test" : "seed";
    console.write(as_json_ ? runs_json(contest.task(), runs, label)
                           : runs_text(contest.task(), runs, label, console.screen()));
    if (std::ranges::count(runs, verdicts::unjudged.code, &ProgramRun::verdict) > 0) {
      return ExitCode::fault;
    }
    const bool all_are_valid =
        std::ranges::all_of(runs, [](const ProgramRun& run) { return run.objective.has_value(); });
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

  [[nodiscard]] ProgramRun against_optimum(const Test& test, std::uint64_t id) const {
    const Solution solution =
        solve(yard_of(test), exact_method, {Deadline(solve_limit_, program_.interrupt), 1, {}});
    return {id, Objective{solution.moves()}, solution.is_optimal()};
  }

  [[nodiscard]] ProgramRun try_on(const Contest& contest, const Test& test) const {
    const Task& task = contest.task();
    const auto id = static_cast<std::uint64_t>(test.id);
    ProgramRun run =
        !test.reference && &task == &leaf_blower()
            ? against_optimum(test, id)
            : ProgramRun{id, test.reference,
                         test.bound && test.reference == test.bound && !test.is_bound_edited};
    run_program(program_, contest, test, task.input_name(test.id), task.output_name(test.id), run);
    return run;
  }

  [[nodiscard]] ProgramRun try_on_seed(const Contest& contest, std::uint64_t seed) const {
    Recipe recipe = recipe_;
    recipe.seed = seed;
    const Test test{0, {}, generate(recipe, limits_)};
    ProgramRun run = against_optimum(test, seed);
    run_program(program_, contest, test, fmt::format("leaf.{}.in", seed),
                fmt::format("leaf.{}.out", seed), run);
    return run;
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
