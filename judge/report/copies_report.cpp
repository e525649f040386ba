#include "judge/report/copies_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "judge/formats/json.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::vector<int> tests_of(const CopyGroup& group) {
  std::vector<int> tests;
  std::ranges::transform(group.solutions, std::back_inserter(tests), &SharedSolution::test);
  tests.erase(std::unique(tests.begin(), tests.end()), tests.end());
  return tests;
}

std::string objectives_of(const SharedSolution& solution) {
  const auto [least, most] =
      std::ranges::minmax(solution.holders, is_smaller, &SharedSolution::Holder::objective);
  return least.objective == most.objective
             ? to_string(least.objective)
             : to_string(least.objective) + " to " + to_string(most.objective);
}

std::string group_text(const Contest& contest, const CopyGroup& group, bool colour) {
  const Task& task = contest.task();
  TextTable table("rrlll");
  table.add_heading({"Test", unit_heading(task.traits()), "First", "At"});
  for (const SharedSolution& solution : group.solutions) {
    const auto time = std::ranges::min(solution.holders, {}, &SharedSolution::Holder::time).time;
    table.add_row(
        {{task.label(solution.test)},
         {objectives_of(solution)},
         {solution.first().value_or("cannot be told")},
         {time ? contest.settings.zone.readable(*time) : "-"},
         {solution.method.empty() ? "" : "may be chance: " + solution.method, Style::faint}});
  }
  const std::string heading = fmt::format(
      "{}: {}{}", fmt::join(group.entrants, ", "),
      group.is_reference ? "the reference's own " + task.traits().solution : "the same solution",
      group.is_likely_by_chance() ? ", likely by chance" : "");
  return styled(heading, group.is_likely_by_chance() ? Style::plain : Style::caution, colour) +
         '\n' + table.render(colour) + '\n';
}

}  // namespace

std::string copies_text(const Contest& contest, const std::vector<CopyGroup>& groups, bool colour) {
  std::string text;
  for (const CopyGroup& group : groups) {
    text += group_text(contest, group, colour);
  }
  return text + (groups.empty() ? "No copies were found.\n"
                                : "This is evidence, not proof, and no score has changed.\n");
}

std::string copies_json(const Task& task, const std::vector<CopyGroup>& groups) {
  Json list = Json::array();
  for (const CopyGroup& group : groups) {
    Json evidence = Json::array();
    for (const SharedSolution& solution : group.solutions) {
      Json files = Json::array();
      for (const auto& [entrant, time, objective] : solution.holders) {
        files.push_back({{"entrant", printable(entrant)},
                         {task.traits().field, json_or_null(objective)},
                         {"time", json_time(time)}});
        files.back()["value"] = json_or_null(objective);
      }
      evidence.push_back({{"test", solution.test},
                          {"first", solution.first() ? Json(printable(*solution.first())) : Json()},
                          {"method", solution.method.empty() ? Json() : Json(solution.method)},
                          {"files", files}});
    }
    list.push_back({{"entrants", json_texts(group.entrants)},
                    {"tests", tests_of(group)},
                    {"reference", group.is_reference},
                    {"likely_by_chance", group.is_likely_by_chance()},
                    {"evidence", evidence}});
  }
  return json_text({{"groups", list}});
}

}  // namespace leaf
