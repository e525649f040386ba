#include "judge/commands/check_in_contest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/contest/contest.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

const Test& test_for(const Contest& contest, const CheckRequest& request) {
  const Task& task = contest.task();
  const std::vector<int> ids = test_ids_of(contest);
  const std::optional<TestName> named = task.test_named_by(request.file, ids);
  auto found = std::ranges::find_if(contest.tests, [&](const Test& test) {
    return request.test.empty() ? named && named->test == test.id
                                : request.test == task.name(test.id);
  });
  if (found == contest.tests.end()) {
    found =
        std::ranges::find(contest.tests, parse_number<int>(request.test).value_or(-1), &Test::id);
  }
  if (found != contest.tests.end()) {
    return *found;
  }
  throw JudgeError(
      request.test.empty()
          ? located(request.file, 0,
                    fmt::format("expected a name such as {}, or else --test with one of {}",
                                task.output_name(ids.front()), list_tests(task, ids)))
          : fmt::format("--test: expected one of {}, found \"{}\"", list_tests(task, ids),
                        request.test));
}

}  // namespace

ExitCode check_in_contest(const CheckRequest& request, Console& console) {
  const Contest contest = open_contest(contest_at(request.contest), console.warnings());
  const Task& task = contest.task();
  FileSource content = open_argument(request.file);
  const Test& test = test_for(contest, request);
  const Result result = task.judge(contest, test, content, Detail::verdicts);
  Explanation explanation = result.explain(request.language.value_or(Language::en));
  if (result.is_unjudged() || !request.language) {
    explanation.message = result.findings->for_coach();
  }
  std::optional<Points> percent;
  if (test.reference && !result.is_unjudged()) {
    percent = result.objective ? task.percent(*result.objective, *test.reference) : Points();
  }
  if (task.beats(result.objective, test.reference) && test.reference) {
    console.warn(
        fmt::format("this beats the reference, which has {}", with_unit(task, *test.reference)));
  }
  if (request.as_json) {
    console.write(json_text({{"test", test.id},
                             {"name", printable(task.name(test.id))},
                             {"verdict", result.verdict->code},
                             {"value", json_or_null(result.objective)},
                             {"reference", json_or_null(test.reference)},
                             {"percent", percent ? Json(json_number(*percent)) : Json()},
                             {"line", line_or_null(result.line)},
                             {"message", explanation.message},
                             {"hints", explanation.hints}}));
  } else {
    console.print(
        std::string(result.verdict->code) +
            (percent && result.is_valid()
                 ? fmt::format(", {}% against the reference", percent->to_string(percent_decimals))
                 : ""),
        result.is_valid() ? Style::good : Style::bad);
    console.print(located(content.name(), result.line, explanation.message));
    for (const std::string& hint : explanation.hints) {
      console.print("  " + hint);
    }
  }
  if (result.is_unjudged()) {
    return ExitCode::fault;
  }
  return result.is_valid() ? ExitCode::success : ExitCode::not_valid;
}

}  // namespace leaf
