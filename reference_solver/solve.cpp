#include "reference_solver/solve.hpp"

#include <algorithm>
#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "reference_solver/geometry/simple_bound.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf {
namespace {

struct Yardstick {
  std::string_view name;
  std::vector<Walk> (*solve)(const std::vector<Cell>&);
};

constexpr std::array<Yardstick, 3> yardsticks = {{
    {"direct", solver::solve_direct},
    {"spanning-tree", solver::solve_spanning_tree},
    {"one-steiner", solver::solve_one_steiner},
}};

void replay(const Yard& yard, const Solution& solution) {
  Limits any_size = yard.limits();
  any_size.max_file_size = largest_max_file_size;
  MoveText text(solution.walks);
  const Judgement judgement = judge(Yard(yard.piles(), any_size), text);
  if (!judgement.is_valid() || judgement.empty_moves > 0 ||
      judgement.moves < solution.lower_bound) {
    throw JudgeError(
        "the solver is at fault, and its answer is withheld: " + explain(judgement).message +
        ", with " + std::to_string(judgement.empty_moves) + " empty moves and a lower bound of " +
        std::to_string(solution.lower_bound));
  }
}

}  // namespace

std::vector<std::string> yardstick_names() {
  std::vector<std::string> names;
  names.reserve(yardsticks.size());
  for (const Yardstick& yardstick : yardsticks) {
    names.emplace_back(yardstick.name);
  }
  return names;
}

std::vector<std::string> method_names() {
  std::vector<std::string> names = yardstick_names();
  names.emplace_back(exact_method);
  return names;
}

Solution solve(const Yard& yard, std::string_view method, const SearchOptions& options) {
  const auto* yardstick = std::ranges::find(yardsticks, method, &Yardstick::name);
  if (yardstick == yardsticks.end() && method != exact_method) {
    std::string names;
    for (const Yardstick& each : yardsticks) {
      names.append(names.empty() ? "" : ", ") += each.name;
    }
    throw JudgeError("expected " + names + " or " + std::string(exact_method) + ", found " +
                     quote(method));
  }
  Solution solution = method == exact_method ? solve_exact(yard.piles(), options)
                                             : Solution{yardstick->solve(yard.piles()),
                                                        solver::simple_bound(yard.piles())};
  replay(yard, solution);
  return solution;
}

}  // namespace leaf
