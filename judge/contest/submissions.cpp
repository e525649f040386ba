#include "judge/contest/submissions.hpp"

#include <algorithm>

#include "judge/rules/judge.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {
namespace {

Entrant find_answers(const Contest& contest, const Path& folder, Warnings& warnings) {
  Entrant entrant{folder.filename().string(), {}};
  for (const Test& test : contest.tests) {
    entrant.answers.push_back({"", judge_missing(test.yard)});
  }
  for (const Path& path : list_folder(folder)) {
    const auto test = std::ranges::find_if(
        contest.tests, [&](const Test& each) { return path.filename() == output_name(each.id); });
    if (entry_type(path) != EntryType::file) {
      warnings.push_back(located(path.string(), 0, "not judged: it is not a plain file"));
    } else if (test == contest.tests.end()) {
      warnings.push_back(located(path.string(), 0, "not judged: its name is that of no test"));
    } else {
      entrant.answers[static_cast<std::size_t>(test - contest.tests.begin())].file = path.string();
    }
  }
  return entrant;
}

}  // namespace

std::vector<Entrant> judge_submissions(const Contest& contest, int threads, Warnings& warnings) {
  std::vector<Entrant> entrants;
  for (const Path& path : list_folder(contest.folder.submissions())) {
    if (entry_type(path) == EntryType::folder) {
      entrants.push_back(find_answers(contest, path, warnings));
    } else if (!path.filename().string().starts_with('.')) {
      warnings.push_back(located(path.string(), 0, "not judged: it is not an entrant's folder"));
    }
  }
  const std::size_t tests = contest.tests.size();
  parallel_for(entrants.size() * tests, threads, [&](std::size_t job) {
    Answer& answer = entrants[job / tests].answers[job % tests];
    if (!answer.file.empty()) {
      answer.judgement = judge_file(contest.tests[job % tests].yard, answer.file);
    }
  });
  return entrants;
}

}  // namespace leaf
