#include "reference_solver/solve.hpp"

#include <fmt/core.h>

#include <chrono>

#include "judge/commands/file_arguments.hpp"
#include "judge/report/json.hpp"
#include "judge/rules/judge_error.hpp"
#include "reference_solver/commands/solver_commands.hpp"
#include "reference_solver/move_text.hpp"

namespace leaf {
namespace {

class SolveCommand final : public Command {
 public:
  SolveCommand() : Command("solve", "Find moves that gather the piles of one yard") {}

  void declare(Options& options) override {
    options.argument("INPUT", input_, "The yard; - is standard input");
    options.text("-o,--output", "FILE", output_, "Where the moves go (default: standard output)");
    options.choice("--method", "METHOD", method_, method_names(), "How to solve");
    options.flag("--json", as_json_, "Print the result as JSON; the moves go only to -o");
    options.yard_limits(limits_);
  }

  ExitCode run(Console& console) override {
    if (as_json_ && output_ == "-") {
      throw JudgeError("expected a file for -o, found standard output, which --json takes");
    }
    refuse_to_overwrite(input_, output_);
    const Yard yard = read_yard_argument(input_, limits_);
    const auto start = std::chrono::steady_clock::now();
    const Solution solution = solve(yard, method_);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (!as_json_ || !output_.empty()) {
      MoveText text(solution.walks);
      console.deliver(text, output_);
    }
    if (as_json_) {
      console.write(json_text({{"moves", solution.moves()},
                               {"lower_bound", solution.lower_bound},
                               {"optimal", solution.is_optimal()},
                               {"seconds", elapsed.count()}}));
    } else {
      console.note(fmt::format("{} moves, lower bound {}, {:.2f} s", solution.moves(),
                               solution.lower_bound, elapsed.count()));
    }
    return ExitCode::success;
  }

 private:
  std::string input_;
  std::string output_;
  std::string method_ = "one-steiner";
  bool as_json_ = false;
  Limits limits_;
};

}  // namespace

void add_solver_commands(Commands& commands) {
  commands.push_back(std::make_unique<SolveCommand>());
}

}  // namespace leaf
