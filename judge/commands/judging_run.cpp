#include "judge/commands/judging_run.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"

namespace leaf {

JudgingProgress progress_on(Console& console) {
  return [&console, stopwatch = Stopwatch()](std::size_t done, std::size_t count) {
    constexpr double patience = 0.3;
    if (stopwatch.seconds() > patience) {
      console.show_progress(fmt::format("Judged {} of {} files", done, count));
    }
  };
}

ExitCode tell_unjudged(const Standings& standings, Console& console) {
  constexpr int most_named = 10;
  int count = 0;
  for (const auto* rows : {&standings.rows, &standings.unranked}) {
    for (const Standing& row : *rows) {
      for (const auto& [test, answer] : row.entrant.unjudged) {
        if (++count <= most_named) {
          console.error(located(answer.place.for_coach(), 0, answer.result.findings->for_coach()));
        }
      }
    }
  }
  if (count == 0) {
    return ExitCode::success;
  }
  console.note(fmt::format(
      "The standings are incomplete. Files that were not judged: {}. Mend the checker, or set "
      "\"on_failure: reject\" under \"task\" to give such files zero.",
      count));
  return ExitCode::fault;
}

}  // namespace leaf
