#include "judge/commands/judging_run.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {

JudgingProgress progress_on(Console& console) {
  return [&console, stopwatch = Stopwatch()](std::size_t done, std::size_t count) {
    constexpr double patience = 0.3;
    if (stopwatch.seconds() > patience) {
      console.show_progress(fmt::format("Judged {} of {} files", done, count));
    }
  };
}

std::vector<Contest> open_contests(const std::vector<std::string>& folders, Console& console) {
  std::vector<Contest> contests;
  for (const std::string& folder : folders) {
    for (const Contest& earlier : contests) {
      if (is_same_file(earlier.folder.root(), folder)) {
        throw JudgeError(located(folder, 0, "expected each contest once, found this one twice"));
      }
    }
    contests.push_back(open_contest(contest_at(folder), console.warnings()));
  }
  return contests;
}

Standings judge_contest(const Contest& contest, int threads, Detail detail, Console& console) {
  return rank_entrants(contest, judge_submissions(contest, threads, console.warnings(), detail,
                                                  progress_on(console)));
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
      "The standings are incomplete. Files that were not judged: {}. Mend the checker. If it runs, "
      "and fails only on some files, \"on_failure: reject\" under \"task\" gives those zero.",
      count));
  return ExitCode::fault;
}

}  // namespace leaf
