#include "judge/contest/contest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"

namespace leaf {
namespace {

void check_listed_tests(const Contest& contest, const std::vector<int>& ids) {
  for (const auto& [id, listed] : contest.settings.tests) {
    if (!std::ranges::binary_search(ids, id)) {
      throw JudgeError(located(contest.folder.settings().string(), listed.line,
                               fmt::format("expected the input {}, found no such file{}",
                                           contest.folder.input(id).string(),
                                           listed.recipe_line != 0 ? "; run \"leaf build\"" : "")));
    }
  }
  if (ids.empty()) {
    throw JudgeError(located(contest.folder.inputs().string(), 0,
                             "expected " + contest.task().traits().inputs + ", found none"));
  }
}

}  // namespace

std::vector<int> test_ids_of(const Contest& contest) {
  std::vector<int> ids;
  ids.reserve(contest.tests.size());
  for (const Test& test : contest.tests) {
    ids.push_back(test.id);
  }
  return ids;
}

Settings read_written_settings(const ContestFolder& folder) {
  if (target_type(folder.settings()) == EntryType::absent) {
    const bool is_folder = target_type(folder.root()) == EntryType::folder;
    throw JudgeError(located(folder.root().string(), 0,
                             is_folder ? "expected a contest folder, found no contest.yaml in it"
                                       : "expected a contest folder, found no such folder"));
  }
  return parse_settings(read_file(folder.settings()), folder.settings().string(), folder.task());
}

Settings read_settings(const ContestFolder& folder) {
  Settings written = read_written_settings(folder);
  Settings settings = overrule(folder, std::move(written), read_rulings(folder));
  check_ruled_times(folder, settings);
  return settings;
}

std::vector<int> find_inputs(const ContestFolder& folder, Warnings& warnings) {
  std::vector<int> ids;
  for (const Path& path : list_folder(folder.inputs())) {
    const std::string name = path.filename().string();
    if (const std::optional<int> id = folder.task().test_of_input(name)) {
      ids.push_back(*id);
    } else if (!name.starts_with('.')) {
      warnings.push_back(located(path.string(), 0,
                                 target_type(path) == EntryType::folder
                                     ? "expected a file; this folder is not a test"
                                     : "expected a name such as " + folder.task().input_name(1) +
                                           "; this file is not a test"));
    }
  }
  std::ranges::sort(ids);
  return ids;
}

Contest list_contest(const ContestFolder& folder, Warnings& warnings) {
  Contest contest{folder, read_settings(folder), {}};
  contest.roster = read_roster(folder, contest.settings);
  warn_of_disagreements(folder, contest.settings, contest.roster, warnings);
  const std::vector<int> ids = find_inputs(folder, warnings);
  check_listed_tests(contest, ids);
  for (const int id : ids) {
    contest.tests.push_back({id, contest.settings.points_of(id)});
  }
  return contest;
}

Contest open_contest(const ContestFolder& folder, Warnings& warnings) {
  Contest contest = list_contest(folder, warnings);
  contest.task().read_tests(contest, warnings);
  return contest;
}

void check_against_bound(const Contest& contest, const Test& test, Objective objective,
                         const std::string& file) {
  if (test.bound && contest.task().is_better(objective, *test.bound)) {
    throw JudgeError(located(
        contest.folder.bounds().string(), 0,
        fmt::format("expected no solution of test {} below the lower bound of {}, found {} "
                    "in {}; the bound is wrong",
                    test.id, with_unit(contest.task(), *test.bound), to_string(objective), file)));
  }
}

}  // namespace leaf
