#include "generators/commands/try_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "judge/formats/json.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Of those that have a percent.
std::optional<Points> mean_percent(const std::vector<ProgramRun>& runs) {
  const std::int64_t step = Points::step(percent_decimals).millionths();
  Points sum;
  std::int64_t divisor = 0;
  for (const ProgramRun& run : runs) {
    sum += run.percent.value_or(Points());
    divisor += run.percent ? step : 0;
  }
  return divisor == 0 ? std::nullopt
                      : std::optional(Points::from_millionths((sum.millionths() + divisor / 2) /
                                                              divisor * step));
}

bool is_best(const Task& task, const ProgramRun& run) {
  return run.best && !task.beats(run.best, run.objective);
}

std::vector<ProgramRun> worst_of(const Task& task, std::vector<ProgramRun> runs) {
  constexpr std::size_t most_named = 5;
  std::erase_if(runs, [&](const ProgramRun& run) { return !run.percent || is_best(task, run); });
  // Far from the best, all may have the same percent.
  std::ranges::stable_sort(runs, {}, [](const ProgramRun& run) {
    const double gap = run.objective ? to_double(distance(*run.objective, *run.best)) : 1e18;
    return std::pair(run.percent->millionths(),
                     -gap / std::max(std::abs(to_double(*run.best)), 1e-6));
  });
  runs.resize(std::min(runs.size(), most_named));
  return runs;
}

std::string percent_text(std::optional<Points> percent) {
  return percent ? percent->to_string(percent_decimals) : "-";
}

Json percent_json(std::optional<Points> percent) {
  return percent ? Json(json_number(*percent)) : Json();
}

}  // namespace

std::string runs_text(const Task& task, const std::vector<ProgramRun>& runs,
                      const std::string& label, const Screen& screen) {
  const auto name_of = [&](const ProgramRun& run) {
    return label == "test" ? printable(task.label(static_cast<int>(run.id)))
                           : std::to_string(run.id);
  };
  const auto is_open = [&](const ProgramRun& run) {
    return task.traits().has_proofs && !run.is_proven;
  };
  TextTable table("rlrrrr");
  table.add_heading({label == "test" ? "Test" : "Seed", "Verdict", unit_heading(task.traits()),
                     "Best ", "Percent", "Seconds"});
  std::vector<std::string> faults;
  for (const ProgramRun& run : runs) {
    table.add_row({{name_of(run)},
                   {run.verdict, run.objective ? Style::plain : Style::bad},
                   {run.objective ? to_string(*run.objective) : "-"},
                   {(run.best ? to_string(*run.best) : "-") + (is_open(run) ? '*' : ' ')},
                   {percent_text(run.percent), is_best(task, run) ? Style::good : Style::plain},
                   {fmt::format("{:.2f}", run.seconds)}});
    if (!run.objective) {
      faults.push_back(fmt::format("{} {}: {}", label, name_of(run), run.message));
    }
  }
  std::string worst;
  for (const ProgramRun& run : worst_of(task, runs)) {
    worst += fmt::format("{}{} ({}%)", worst.empty() ? "Worst " + label + "s: " : ", ",
                         name_of(run), percent_text(run.percent));
  }
  const std::optional<Points> mean = mean_percent(runs);
  return table.render(screen.has_colour) +
         (std::ranges::any_of(runs, is_open) ? "* Not proven optimal.\n" : "") +
         text_section("Failures", faults, screen) +
         (mean ? fmt::format("\nMean: {}%\n", percent_text(mean)) : "") + worst +
         (worst.empty() ? "" : "\n");
}

std::string runs_json(const Task& task, const std::vector<ProgramRun>& runs,
                      const std::string& label) {
  Json tests = Json::array();
  for (const ProgramRun& run : runs) {
    tests.push_back({{label == "test" ? "id" : label, run.id},
                     {"verdict", run.verdict},
                     {task.traits().field, json_or_null(run.objective)},
                     {"best", json_or_null(run.best)},
                     {"proven", run.is_proven},
                     {"percent", percent_json(run.percent)},
                     {"seconds", run.seconds},
                     {"message", run.message}});
    tests.back()["value"] = json_or_null(run.objective);
    if (label == "test") {
      tests.back()["name"] = printable(task.name(static_cast<int>(run.id)));
    }
  }
  Json worst = Json::array();
  for (const ProgramRun& run : worst_of(task, runs)) {
    worst.push_back(run.id);
  }
  return json_text(
      {{"tests", tests}, {"mean", percent_json(mean_percent(runs))}, {"worst", worst}});
}

}  // namespace leaf
