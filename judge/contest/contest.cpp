#include "judge/contest/contest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/blower/judging/bounds.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/base/judge_error.hpp"

namespace leaf {
namespace {

void take_bound(Test& test, const Bound& bound, const ContestFolder& folder, Warnings& warnings) {
  const auto warn = [&](const std::string& message) {
    warnings.push_back(located(folder.bounds().string(), bound.line, message));
  };
  if (bound.input_sha256 != fingerprint(test.yard)) {
    warn(fmt::format("expected a bound for {}, found one for another input; it is not used",
                     input_name(test.id)));
    return;
  }
  test.lower_bound = bound.lower_bound;
  test.is_bound_edited = bound.checksum == Bound::Checksum::wrong;
  if (test.is_bound_edited) {
    warn(fmt::format(
        "expected the entry of test {} as it was recorded, found it edited; it proves nothing",
        test.id));
  }
}

void check_listed_tests(const Contest& contest, const std::vector<int>& ids) {
  for (const auto& [id, listed] : contest.settings.tests) {
    if (!std::ranges::binary_search(ids, id)) {
      throw JudgeError(located(contest.folder.settings().string(), listed.line,
                               fmt::format("expected the input {}, found no such file{}",
                                           contest.folder.input(id).string(),
                                           listed.recipe ? "; run \"leaf build\"" : "")));
    }
  }
  if (ids.empty()) {
    throw JudgeError(located(contest.folder.inputs().string(), 0,
                             "expected inputs named leaf.K.in, found none"));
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

Settings read_settings(const ContestFolder& folder) {
  if (target_type(folder.settings()) == EntryType::absent) {
    const bool is_folder = target_type(folder.root()) == EntryType::folder;
    throw JudgeError(located(folder.root().string(), 0,
                             is_folder ? "expected a contest folder, found no contest.yaml in it"
                                       : "expected a contest folder, found no such folder"));
  }
  return parse_settings(read_file(folder.settings()), folder.settings().string());
}

std::vector<int> find_inputs(const ContestFolder& folder, Warnings& warnings) {
  std::vector<int> ids;
  for (const Path& path : list_folder(folder.inputs())) {
    const std::string name = path.filename().string();
    if (const std::optional<int> id = test_of_input(name)) {
      ids.push_back(*id);
    } else if (!name.starts_with('.')) {
      warnings.push_back(
          located(path.string(), 0, "expected a name such as leaf.1.in; this file is not a test"));
    }
  }
  std::ranges::sort(ids);
  return ids;
}

Yard read_yard(const Path& input, const Limits& limits) {
  FileSource source(input.string());
  return parse_input(source, input.string(), limits);
}

Judgement judge_file(const Yard& yard, const Path& moves) {
  FileSource source(moves.string());
  return judge(yard, source);
}

std::optional<Length> replay_reference(const Path& path, const Yard& yard, Warnings& warnings) {
  if (entry_type(path) == EntryType::absent) {
    warnings.push_back(
        located(path.string(), 0, "expected a reference, found none; the entrants set the best"));
    return std::nullopt;
  }
  const Judgement judgement = judge_file(yard, path);
  if (!judgement.is_valid()) {
    throw JudgeError(located(path.string(), judgement.finding.line,
                             "the reference is not valid: " + explain(judgement).message));
  }
  return judgement.moves;
}

Contest open_contest(const Path& root, Warnings& warnings) {
  const ContestFolder folder(root);
  Contest contest{folder, read_settings(folder), {}};
  const Settings& settings = contest.settings;
  contest.roster = read_roster(folder, settings);
  const std::vector<int> ids = find_inputs(folder, warnings);
  check_listed_tests(contest, ids);
  const Bounds bounds = read_bounds(folder);
  for (const int id : ids) {
    Test test{id, read_yard(folder.input(id), settings.limits), settings.points_of(id), {}, {}};
    if (bounds.contains(id)) {
      take_bound(test, bounds.at(id), folder, warnings);
    }
    test.reference = replay_reference(folder.reference(id), test.yard, warnings);
    if (test.reference) {
      check_against_bound(contest, test, *test.reference, folder.reference(id).string());
    }
    contest.tests.push_back(std::move(test));
  }
  return contest;
}

void check_against_bound(const Contest& contest, const Test& test, Length moves,
                         const std::string& file) {
  if (test.lower_bound && moves < *test.lower_bound) {
    throw JudgeError(located(
        contest.folder.bounds().string(), 0,
        fmt::format("expected no solution of test {} below the lower bound of {} moves, found {} "
                    "in {}; the bound is wrong",
                    test.id, *test.lower_bound, moves, file)));
  }
}

}  // namespace leaf
