#include "judge/blower/judging/yards.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/bounds.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/judge.hpp"

namespace leaf {
namespace {

void take_bound(Test& test, const Bound& bound, const ContestFolder& folder, Warnings& warnings) {
  const auto warn = [&](const std::string& message) {
    warnings.push_back(located(folder.bounds().string(), bound.line, message));
  };
  if (bound.input_sha256 != fingerprint(yard_of(test))) {
    warn(fmt::format("expected a bound for {}, found one for another input; it is not used",
                     input_name(test.id)));
    return;
  }
  test.bound = Objective{bound.lower_bound};
  test.is_bound_edited = bound.checksum == Bound::Checksum::wrong;
  if (test.is_bound_edited) {
    warn(fmt::format(
        "expected the entry of test {} as it was recorded, found it edited; it proves nothing",
        test.id));
  }
}

}  // namespace

bool is_a_yard(ByteSource& content) {
  try {
    parse_input(content, "", {largest_max_piles, largest_yard_size});
    return true;
  } catch (const InvalidInput&) {
    return false;
  }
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

void read_yards(Contest& contest, Warnings& warnings) {
  const ContestFolder& folder = contest.folder;
  const Bounds bounds = read_bounds(folder);
  for (Test& test : contest.tests) {
    test.input = read_yard(folder.input(test.id), limits_of(contest.settings));
    if (bounds.contains(test.id)) {
      take_bound(test, bounds.at(test.id), folder, warnings);
    }
    const Path reference = folder.reference(test.id);
    test.reference = objective_of(replay_reference(reference, yard_of(test), warnings));
    if (test.reference) {
      check_against_bound(contest, test, *test.reference, reference.string());
    }
  }
}

}  // namespace leaf
