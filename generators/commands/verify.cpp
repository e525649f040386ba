#include "generators/authoring/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generators/commands/generator_commands.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/checker_task/checker_task.hpp"
#include "judge/tasks/contest_at.hpp"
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

TableCell trial_cell(const Outcome& outcome) {
  if (outcome.kind == Outcome::Kind::valid) {
    return {to_string(outcome.objective)};
  }
  return outcome.is_verdict() ? TableCell{"rejected"} : TableCell{"failed", Style::bad};
}

ExitCode verify_own_task(const ContestFolder& folder, Console& console) {
  const auto [contest, trials, faults] = verify_checker(folder, console.warnings());
  TextTable table("rlrr");
  table.add_heading({"Test", "Answer's name", "Reference", "Empty file"});
  for (std::size_t index = 0; index < trials.size(); ++index) {
    const int id = contest.tests[index].id;
    const CheckerTrial& trial = trials[index];
    table.add_row({{std::to_string(id)},
                   {folder.task().output_name(id)},
                   trial.reference ? trial_cell(*trial.reference) : TableCell{"-", Style::faint},
                   trial_cell(trial.empty)});
  }
  console.write(table.render(console.has_colour()) + '\n');
  // Only the setter can tell a true rejection from an error that leaf does not know.
  if (const Outcome& empty = trials.front().empty;
      empty.kind == Outcome::Kind::rejected && !empty.message.empty()) {
    console.print("Of an empty file, the checker says: " + empty.message);
  }
  for (const std::string& fault : faults) {
    console.print(fault, Style::bad);
  }
  if (!faults.empty()) {
    return ExitCode::not_valid;
  }
  const bool has_references = std::ranges::any_of(
      trials, [](const CheckerTrial& trial) { return trial.reference.has_value(); });
  console.print(has_references
                    ? "No faults."
                    : "No faults; with no reference, the checker was tried on no real answer.",
                Style::good);
  return ExitCode::success;
}

class VerifyCommand final : public Command {
 public:
  VerifyCommand() : Command("verify", "Check a contest's tests, or try its checker") {}

  void declare(Options& options) override {
    options.argument("CONTEST", folder_, "The contest folder");
    options.flag("--prove", options_.prove, "Solve every test again");
    declare_time_limit(options, options_.time_limit, "Seconds for each test, with --prove");
    options.threads(options_.threads);
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder = contest_at(folder_);
    if (has_checker(folder)) {
      if (options_.prove) {
        throw JudgeError("--prove is for Leaf Blower alone, and the contest has a task of its own");
      }
      return verify_own_task(folder, console);
    }
    const Verification verification = verify_contest(folder, options_, console.warnings());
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
