#include "judge/checker_task/trials.hpp"

#include <fmt/format.h>

#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/checker_task/tidy.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {

namespace {

CheckerTrial try_test(const Contest& contest, const TaskSettings& settings,
                      const std::shared_ptr<const CheckerProgram>& program, int test,
                      Caching caching) {
  const std::string path = contest.folder.reference(test).string();
  std::optional<std::string> reference;
  if (target_type(path) != EntryType::absent) {
    FileSource source(path);
    reference = read_all(source, path, contest.settings.max_file_size);
  }
  const bool is_mangled = reference && settings.tidies && !is_plain_text(*reference);
  if (reference && settings.tidies) {
    reference = tidied(*reference);
  }
  CheckerTrial trial;
  trial.checker = std::make_shared<const TestChecker>(program, settings, contest.folder, test,
                                                      reference.value_or(""));
  trial.empty = trial.checker->check("", caching);
  if (!reference) {
    return trial;
  }
  const Outcome& own = trial.reference.emplace(
      trial.checker->check(*reference, caching == Caching::renew ? caching : Caching::verdicts));
  if (own.kind != Outcome::Kind::valid) {
    trial.faults.push_back(located(
        path, 0,
        fmt::format("the reference is not {}: {}{}", own.is_verdict() ? "valid" : "judged",
                    own.message.empty() ? "the checker rejects it, and says nothing" : own.message,
                    is_mangled ? ". If answers are not text, set \"tidy: false\"" : "")));
  } else if (trial.empty.kind == Outcome::Kind::valid && !settings.is_empty_valid &&
             !is_better(settings.goal, own.objective, trial.empty.objective)) {
    trial.faults.push_back(
        empty_file_fault(contest.task(), settings, test, trial.empty.objective,
                         (own.objective == trial.empty.objective ? "matches the reference's "
                                                                 : "beats the reference's ") +
                             to_string(own.objective)));
  }
  return trial;
}

// With no reference, nothing shows whether such a checker reads the answer at all.
bool is_suspect(const CheckerTrial& trial, const TaskSettings& settings) {
  return !trial.reference && trial.empty.kind == Outcome::Kind::valid && !settings.is_empty_valid &&
         (settings.goal == Goal::min || is_smaller({}, trial.empty.objective));
}

}  // namespace

std::vector<CheckerTrial> try_checker(const Contest& contest, const TaskSettings& settings,
                                      Caching caching, Warnings& warnings) {
  const auto program =
      std::make_shared<const CheckerProgram>(find_checker(contest.folder, settings));
  if (!why_no_sandbox().empty()) {
    warnings.push_back("the checker reads entrants' files with all your rights, as " +
                       why_no_sandbox());
  }
  std::vector<CheckerTrial> trials(contest.tests.size());
  parallel_for(trials.size(), available_threads(), [&](std::size_t index) {
    trials[index] = try_test(contest, settings, program, contest.tests[index].id, caching);
  });
  std::vector<int> bare;
  bool has_warned = false;
  for (std::size_t index = 0; index < trials.size(); ++index) {
    const int test = contest.tests[index].id;
    if (!trials[index].reference) {
      bare.push_back(test);
    }
    if (is_suspect(trials[index], settings) && !std::exchange(has_warned, true)) {
      warnings.push_back(empty_file_fault(contest.task(), settings, test,
                                          trials[index].empty.objective, "is suspect"));
    }
  }
  if (!bare.empty() && settings.score.kind != ScoreRule::Kind::value &&
      (bare.size() < trials.size() || contest.settings.compare_to == CompareTo::reference)) {
    warnings.push_back(located(
        contest.folder.references().string(), 0,
        fmt::format("expected a reference for test {}, found none; the entrants set the best",
                    list_tests(contest.task(), bare))));
  }
  return trials;
}

std::string empty_file_fault(const Task& task, const TaskSettings& settings, int test,
                             Objective empty, const std::string& comparison) {
  return located(
      settings.place, 0,
      fmt::format(
          "expected the checker to reject an empty file, found that on test {} it gives one {}, "
          "which {}. If it prints its errors, add a pattern for them, as in \"reject: '^ERROR'\". "
          "Check \"protocol\" and \"goal\" too. If this is intended, set \"empty_is_valid: true\"",
          task.label(test), to_string(empty), comparison));
}

}  // namespace leaf
