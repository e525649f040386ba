#include "generators/authoring/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generators/commands/generator_commands.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "reference_solver/commands/solver_commands.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

TextTable yardstick_table(const Verification& verification) {
  const std::vector<std::string> names = yardstick_names();
  TextTable table("rlrrlr" + std::string(names.size(), 'r'));
  std::vector<std::string> titles = {"Test", "Family", "Piles", "Best", "Proven", "Points"};
  titles.insert(titles.end(), names.begin(), names.end());
  table.add_heading(titles);
  // The full points, and then each yardstick's.
  std::vector<Points> totals(names.size() + 1);
  for (const VerifiedTest& test : verification.tests) {
    std::vector<TableCell> row = {
        {std::to_string(test.id)},
        {test.family.empty() ? "-" : test.family},
        {std::to_string(test.piles)},
        {std::to_string(test.best)},
        {test.is_proven ? "yes" : "no", test.is_proven ? Style::good : Style::caution}};
    for (std::size_t column = 0; column < totals.size(); ++column) {
      const Length moves = column == 0 ? test.best : test.yardstick_moves[column - 1];
      const Points points = score(moves, test.best, test.points, verification.decimals);
      totals[column] += points;
      row.push_back({points.to_string(verification.decimals)});
    }
    table.add_row(row);
  }
  std::vector<TableCell> row = {{}, {"Total", Style::strong}, {}, {}, {}};
  for (const Points total : totals) {
    row.push_back({total.to_string(verification.decimals), Style::strong});
  }
  table.add_row(row);
  return table;
}

class VerifyCommand final : public Command {
 public:
  VerifyCommand()
      : Command("verify", "Check a contest's tests, and show how methods score on them") {}

  void declare(Options& options) override {
    options.argument("CONTEST", folder_, "The contest folder");
    options.flag("--prove", options_.prove, "Solve every test again");
    declare_time_limit(options, options_.time_limit, "Seconds for each test, with --prove");
    options.threads(options_.threads);
  }

  ExitCode run(Console& console) override {
    const Verification verification =
        verify_contest({folder_, leaf_blower()}, options_, console.warnings());
    if (!verification.faults.empty()) {
      for (const std::string& fault : verification.faults) {
        console.print(fault, Style::bad);
      }
      return ExitCode::not_valid;
    }
    console.write(yardstick_table(verification).render(console.has_colour()) + '\n');
    console.print(
        fmt::format("No faults; {} of {} tests proven.",
                    std::ranges::count(verification.tests, true, &VerifiedTest::is_proven),
                    verification.tests.size()),
        Style::good);
    return ExitCode::success;
  }

 private:
  std::string folder_;
  VerifyOptions options_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace leaf
