#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/blower/arguments/yard_arguments.hpp"
#include "judge/blower/commands/blower_commands.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/system/files.hpp"

namespace leaf {
namespace {

class ValidateCommand final : public Command {
 public:
  ValidateCommand() : Command("validate", "Check that inputs are legal") {}

  void declare(Options& options) override {
    options.arguments("INPUT", inputs_, "The yards; - is standard input");
    options.flag("--strict", is_strict_, "Also want the canonical bytes");
    declare_yard_limits(options, limits_);
  }

  ExitCode run(Console& console) override {
    ExitCode worst = ExitCode::success;
    for (const std::string& input : inputs_) {
      worst = std::max(worst, validate(input, console));
    }
    return worst;
  }

 private:
  ExitCode validate(const std::string& input, Console& console) const {
    try {
      FileSource source = open_argument(input);
      const std::string& name = source.name();
      const Yard yard =
          is_strict_ ? parse_canonical_input(read_all(source, name, max_input_size), name, limits_)
                     : parse_input(source, name, limits_);
      console.print(fmt::format("{}: valid, {} piles", name, yard.piles().size()));
      return ExitCode::success;
    } catch (const InvalidInput& fault) {
      refuse_other_task(input);
      console.print(fault.what(), Style::bad);
      return ExitCode::not_valid;
    } catch (const JudgeError& fault) {
      refuse_other_task(input);
      console.error(fault.what());
      return ExitCode::fault;
    }
  }

  std::vector<std::string> inputs_;
  bool is_strict_ = false;
  Limits limits_;
};

}  // namespace

std::unique_ptr<Command> validate_command() { return std::make_unique<ValidateCommand>(); }

}  // namespace leaf
