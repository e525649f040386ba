#include "generators/commands/try_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/blower/rules/score_curve.hpp"
#include "judge/formats/json.hpp"

namespace leaf {
namespace {

Points mean_percent(const std::vector<ProgramRun>& runs) {
  Points sum;
  for (const ProgramRun& run : runs) {
    sum += run.percent;
  }
  const std::int64_t step = Points::step(percent_decimals).millionths();
  const std::int64_t divisor = std::ssize(runs) * step;
  return Points::from_millionths((sum.millionths() + divisor / 2) / divisor * step);
}

std::vector<ProgramRun> worst_of(std::vector<ProgramRun> runs) {
  constexpr std::size_t most_named = 5;
  std::erase_if(runs, [](const ProgramRun& run) { return run.moves && run.moves <= run.best; });
  // Beyond twice the best, all have the same percent.
  std::ranges::stable_sort(runs, std::greater(), [](const ProgramRun& run) {
    return static_cast<double>(run.moves.value_or(most_moves)) / static_cast<double>(run.best);
  });
  runs.resize(std::min(runs.size(), most_named));
  return runs;
}

}  // namespace

std::string runs_text(const std::vector<ProgramRun>& runs, const std::string& label,
                      const Screen& screen) {
  TextTable table("rlrrrr");
  table.add_heading(
      {label == "test" ? "Test" : "Seed", "Verdict", "Moves", "Best ", "Percent", "Seconds"});
  std::vector<std::string> faults;
  for (const ProgramRun& run : runs) {
    table.add_row({{std::to_string(run.id)},
                   {run.verdict, run.moves ? Style::plain : Style::bad},
                   {run.moves ? std::to_string(*run.moves) : "-"},
                   {std::to_string(run.best) + (run.is_proven ? ' ' : '*')},
                   {run.percent.to_string(percent_decimals),
                    run.moves && run.moves <= run.best ? Style::good : Style::plain},
                   {fmt::format("{:.2f}", run.seconds)}});
    if (!run.moves) {
      faults.push_back(fmt::format("{} {}: {}", label, run.id, run.message));
    }
  }
  std::string worst;
  for (const ProgramRun& run : worst_of(runs)) {
    worst += fmt::format("{}{} ({}%)", worst.empty() ? "Worst " + label + "s: " : ", ", run.id,
                         run.percent.to_string(percent_decimals));
  }
  return table.render(screen.has_colour) +
         (std::ranges::all_of(runs, &ProgramRun::is_proven) ? "" : "* Not proven optimal.\n") +
         text_section("Failures", faults, screen) +
         fmt::format("\nMean: {}%\n", mean_percent(runs).to_string(percent_decimals)) + worst +
         (worst.empty() ? "" : "\n");
}

std::string runs_json(const std::vector<ProgramRun>& runs, const std::string& label) {
  Json tests = Json::array();
  for (const ProgramRun& run : runs) {
    tests.push_back({{label == "test" ? "id" : label, run.id},
                     {"verdict", run.verdict},
                     {"moves", json_or_null(run.moves)},
                     {"best", run.best},
                     {"proven", run.is_proven},
                     {"percent", json_number(run.percent)},
                     {"seconds", run.seconds},
                     {"message", run.message}});
  }
  Json worst = Json::array();
  for (const ProgramRun& run : worst_of(runs)) {
    worst.push_back(run.id);
  }
  return json_text({{"tests", tests}, {"mean", json_number(mean_percent(runs))}, {"worst", worst}});
}

}  // namespace leaf
