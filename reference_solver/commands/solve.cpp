#include "reference_solver/solve.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/command_line/interruption.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/stopwatch.hpp"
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
    declare_time_limit(options, time_limit_, "Seconds for the exact method");
    options.threads(threads_);
    options.flag("--json", as_json_, "Print the result as JSON; the moves go only to -o");
    declare_yard_limits(options, limits_);
  }

  ExitCode run(Console& console) override {
    if (as_json_ && output_ == "-") {
      throw JudgeError("expected a file for -o, found standard output, which --json takes");
    }
    refuse_to_overwrite(input_, output_);
    const Yard yard = read_yard_argument(input_, limits_);
    const Stopwatch stopwatch;
    const Interruption interruption;
    const auto show = [&](Length moves, Length lower_bound) {
      console.show_progress(
          fmt::format("{}, {:.1f} s", describe_result(moves, lower_bound), stopwatch.seconds()));
    };
    const Solution solution =
        solve(yard, method_, {Deadline(time_limit_, &interruption.flag()), threads_, show});
    const double seconds = stopwatch.seconds();
    if (!as_json_ || !output_.empty()) {
      MoveText text(solution.walks);
      console.deliver(text, output_);
    }
    if (as_json_) {
      console.write(json_text({{"moves", solution.moves()},
                               {"lower_bound", solution.lower_bound},
                               {"optimal", solution.is_optimal()},
                               {"gap", solution.moves() - solution.lower_bound},
                               {"seconds", seconds}}));
    } else {
      console.note(fmt::format("{}, {:.2f} s",
                               describe_result(solution.moves(), solution.lower_bound), seconds));
    }
    return ExitCode::success;
  }

 private:
  std::string input_;
  std::string output_;
  std::string method_{exact_method};
  double time_limit_ = default_time_limit;
  int threads_ = 1;
  bool as_json_ = false;
  Limits limits_;
};

}  // namespace

void add_solver_commands(Commands& commands) {
  commands.push_back(std::make_unique<SolveCommand>());
}

void declare_time_limit(Options& options, double& target, const std::string& help) {
  options.number("--time-limit", "S", target, 0.0, 1e7,
                 fmt::format("{} (default {})", help, target));
}

std::string describe_result(Length moves, Length lower_bound) {
  if (moves == lower_bound) {
    return fmt::format("{} move{}, proven optimal", moves, moves == 1 ? "" : "s");
  }
  if (lower_bound == 0) {
    return fmt::format("{} moves", moves);
  }
  return fmt::format(
      "{} moves, lower bound {}, gap {:.3f}%", moves, lower_bound,
      100 * static_cast<double>(moves - lower_bound) / static_cast<double>(lower_bound));
}

}  // namespace leaf
