#include "generators/authoring/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generators/authoring/inputs.hpp"
#include "generators/authoring/open_test.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/blower/judging/bounds.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/judging/yards.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/contest/git.hpp"
#include "judge/system/parallel.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"
#include "reference_solver/solve.hpp"

namespace leaf {
namespace {

// Methods whose scores are closer than one percent are not told apart.
constexpr Points least_separation = Points::whole(1);

// Checks one test, and stops at its first fault.
class TestVerifier {
 public:
  TestVerifier(const ContestFolder& folder, const Settings& settings, int id)
      : folder_(folder), settings_(settings), id_(id) {}

  /// `bounds` is nothing if the contest records none.
  void run(const std::optional<Bounds>& bounds, const VerifyOptions& options) {
    try {
      const Yard yard = check_input();
      const std::optional<Length> reference =
          replay_reference(folder_.reference(id_), yard, warnings);
      Length lower_bound = bounds ? check_bound(*bounds, yard, reference) : 0;
      if (options.prove) {
        lower_bound = prove(yard, lower_bound, reference, options.time_limit);
      }
      measure(yard, reference, lower_bound);
    } catch (const JudgeError& error) {
      fault = error.what();
    }
  }

  std::optional<VerifiedTest> result;
  std::vector<Cell> sorted_piles;
  std::string fault;
  Warnings warnings;

 private:
  [[nodiscard]] const Recipe* recipe() const { return recipe_of(settings_, id_); }

  [[nodiscard]] std::string input() const { return folder_.input(id_).string(); }

  // With autocrlf and no .gitattributes, git turns every LF into CRLF.
  [[nodiscard]] std::string as_committed(const Path& path) const {
    FileSource source(path.string());
    std::string bytes = read_all(source, path.string(), largest_max_file_size);
    if (std::ranges::count(bytes, '\r') == std::ranges::count(bytes, '\n') &&
        is_in_git_checkout(folder_)) {
      std::erase(bytes, '\r');
    }
    return bytes;
  }

  [[nodiscard]] bool is_recorded_reference(const Bound& bound) const {
    const Path path = folder_.reference(id_);
    return bound.reference_sha256 == file_sha256(path) ||
           bound.reference_sha256 == sha256(as_committed(path));
  }

  Yard check_input() {
    if (recipe() != nullptr && entry_type(folder_.input(id_)) == EntryType::absent) {
      throw JudgeError(located(input(), 0,
                               "expected the input, found none yet; run: leaf build " +
                                   shell_word(folder_.root().string())));
    }
    Yard yard = parse_canonical_input(as_committed(input()), input(), limits_of(settings_));
    sorted_piles = yard.piles();
    std::sort(sorted_piles.begin(), sorted_piles.end());
    if (recipe() != nullptr && generate_test(folder_, settings_, id_).piles() != yard.piles()) {
      throw JudgeError(located(input(), 0,
                               fmt::format("expected what the recipe on line {} of contest.yaml "
                                           "gives, found other piles",
                                           settings_.tests.at(id_).recipe_line)));
    }
    return yard;
  }

  [[nodiscard]] Length check_bound(const Bounds& bounds, const Yard& yard,
                                   std::optional<Length> reference) const {
    const auto refuse = [](const Path& path, std::uint64_t line, const std::string& message) {
      throw JudgeError(
          located(path.string(), line, message + "; \"leaf build\" brings it up to date"));
    };
    if (!bounds.contains(id_)) {
      refuse(folder_.bounds(), 0, fmt::format("expected an entry for test {}, found none", id_));
    }
    const Bound& bound = bounds.at(id_);
    if (bound.checksum != Bound::Checksum::right) {
      refuse(folder_.bounds(), bound.line,
             fmt::format("expected the entry of test {} as it was recorded, found it edited", id_));
    }
    if (bound.input_sha256 != fingerprint(yard)) {
      refuse(input(), 0, "expected the input that bounds.yaml was recorded for, found another");
    }
    if (!reference || !is_recorded_reference(bound)) {
      refuse(
          folder_.reference(id_), 0,
          fmt::format("expected the reference of {} moves that bounds.yaml records, found {}",
                      bound.moves, reference ? fmt::format("another, of {}", *reference) : "none"));
    }
    if (*reference != bound.moves) {
      refuse(folder_.bounds(), bound.line,
             fmt::format("expected {} moves, as the reference has, found {}", *reference,
                         bound.moves));
    }
    return bound.lower_bound;
  }

  Length prove(const Yard& yard, Length recorded, std::optional<Length> reference, double seconds) {
    const Deadline deadline(seconds);
    const Solution solution = solve(yard, exact_method, {deadline, 1, {}});
    if (solution.lower_bound < recorded) {
      const char* const ending = deadline.has_passed()
                                     ? " when time ran out; raise --time-limit"
                                     : " when the solver gave up; more time would not help";
      throw JudgeError(located(
          folder_.bounds().string(), 0,
          fmt::format(
              "expected to prove test {}'s lower bound of {}, found {} moves and a bound of {}{}",
              id_, recorded, solution.moves(), solution.lower_bound,
              solution.moves() < recorded ? "" : ending)));
    }
    if (reference && solution.moves() < *reference) {
      warnings.push_back(
          located(folder_.reference(id_).string(), 0,
                  fmt::format("has {} moves, and {} are enough", *reference, solution.moves())));
    }
    return solution.lower_bound;
  }

  void measure(const Yard& yard, std::optional<Length> reference, Length lower_bound) {
    VerifiedTest& test = result.emplace();
    test.id = id_;
    test.family = recipe() != nullptr ? recipe()->family : "";
    test.piles = yard.piles().size();
    test.points = settings_.points_of(id_);
    std::vector<std::string> names = yardstick_names();
    for (const std::string& name : names) {
      test.yardstick_moves.push_back(solve(yard, name).moves());
    }
    test.best = std::min(std::ranges::min(test.yardstick_moves), reference.value_or(most_moves));
    test.is_proven = reference == lower_bound;
    if (reference && !test.is_proven) {
      warnings.push_back(
          located(folder_.reference(id_).string(), 0,
                  "is not proven optimal, so " +
                      describe_loss(*reference, lower_bound, test.points, settings_.decimals)));
    }
    names.emplace_back("the best");
    std::vector<Length> moves = test.yardstick_moves;
    moves.push_back(test.best);
    for (std::size_t stronger = 1; stronger < moves.size(); ++stronger) {
      Points threshold = score_percent(moves[stronger - 1], test.best);
      if (score_percent(moves[stronger], test.best) < (threshold += least_separation)) {
        warnings.push_back(located(
            input(), 0,
            fmt::format("does not separate {} from {}", names[stronger - 1], names[stronger])));
      }
    }
  }

  const ContestFolder& folder_;
  const Settings& settings_;
  int id_;
};

}  // namespace

Verification verify_contest(const ContestFolder& folder, const VerifyOptions& options,
                            Warnings& warnings) {
  const Settings settings = read_settings(folder);
  Verification verification{settings.decimals, {}, {}};
  std::optional<Bounds> bounds;
  try {
    if (entry_type(folder.bounds()) != EntryType::absent) {
      bounds = read_bounds(folder);
    } else if (entry_type(folder.generated()) != EntryType::absent) {
      throw JudgeError(
          located(folder.bounds().string(), 0,
                  "expected the bounds that \"leaf build\" records, found no such file"));
    }
  } catch (const JudgeError& error) {
    verification.faults.emplace_back(error.what());
  }
  folder.task().warn_of_public_inputs(folder, settings, warnings);
  const std::vector<int> ids = all_test_ids(folder, settings, warnings);
  std::vector<TestVerifier> verifiers;
  verifiers.reserve(ids.size());
  for (const int id : ids) {
    verifiers.emplace_back(folder, settings, id);
  }
  parallel_for(ids.size(), options.threads,
               [&](std::size_t index) { verifiers[index].run(bounds, options); });

  std::map<std::vector<Cell>, int> test_of_piles;
  for (std::size_t index = 0; index < ids.size(); ++index) {
    const TestVerifier& verifier = verifiers[index];
    warnings.insert(warnings.end(), verifier.warnings.begin(), verifier.warnings.end());
    if (verifier.result) {
      verification.tests.push_back(*verifier.result);
    }
    if (!verifier.fault.empty()) {
      verification.faults.push_back(verifier.fault);
    }
    const auto [first, is_new] = test_of_piles.emplace(verifier.sorted_piles, ids[index]);
    if (!is_new && !verifier.sorted_piles.empty()) {
      verification.faults.push_back(
          located(folder.input(ids[index]).string(), 0,
                  "expected a yard of its own, found the piles of " + input_name(first->second)));
    }
  }
  for (const auto& [id, bound] : bounds.value_or(Bounds())) {
    if (!std::ranges::binary_search(ids, id)) {
      verification.faults.push_back(
          located(folder.input(id).string(), 0,
                  "expected the input that bounds.yaml has an entry for, found none"));
    }
  }
  return verification;
}

}  // namespace leaf
