#include "judge/standings/copies.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace leaf {
namespace {

using LikenessOf = std::function<Likeness(const Result&)>;

struct Tally {
  SharedSolution solution;
  bool is_tiny = false;
};

std::unordered_map<std::uint64_t, Tally> tally_shapes(const Contest& contest, std::size_t test,
                                                      const std::vector<Entrant>& entrants,
                                                      const LikenessOf& likeness_of) {
  std::unordered_map<std::uint64_t, Tally> tallies;
  for (const Entrant& entrant : entrants) {
    for (const Attempt& attempt : entrant.attempts) {
      const Answer& answer = attempt.answers[test];
      if (!answer.result.objective) {
        continue;
      }
      const Likeness likeness = likeness_of(answer.result);
      auto& [solution, is_tiny] = tallies[likeness.hash];
      solution.test = contest.tests[test].id;
      is_tiny = is_tiny || likeness.is_tiny;
      solution.method = solution.method.empty() ? likeness.method : solution.method;
      if (solution.holders.empty() || solution.holders.back().entrant != entrant.id) {
        solution.holders.push_back({entrant.id, attempt.time, *answer.result.objective});
      }
    }
  }
  return tallies;
}

std::optional<std::uint64_t> reference_hash(const Contest& contest, const Test& test,
                                            const LikenessOf& likeness_of) {
  if (!test.reference) {
    return std::nullopt;
  }
  FileSource content(contest.folder.reference(test.id).string());
  return likeness_of(contest.task().judge(contest, test, content, Detail::shapes)).hash;
}

std::ptrdiff_t telling_solutions(const CopyGroup& group) {
  return std::ranges::count_if(group.solutions,
                               [](const SharedSolution& each) { return each.method.empty(); });
}

}  // namespace

std::optional<std::string> SharedSolution::first() const {
  const Holder& earliest = *std::ranges::min_element(holders, {}, &Holder::time);
  const bool is_clear =
      earliest.time && std::ranges::count(holders, earliest.time, &Holder::time) == 1;
  return is_clear ? std::optional(earliest.entrant) : std::nullopt;
}

bool CopyGroup::is_likely_by_chance() const { return telling_solutions(*this) == 0; }

std::vector<CopyGroup> find_copies(const Contest& contest, const std::vector<Entrant>& entrants) {
  std::map<std::pair<std::vector<std::string>, bool>, std::vector<SharedSolution>> shared;
  for (std::size_t test = 0; test < contest.tests.size(); ++test) {
    const LikenessOf likeness_of = contest.task().likeness_on(contest.tests[test]);
    const std::optional<std::uint64_t> reference =
        reference_hash(contest, contest.tests[test], likeness_of);
    for (auto& [hash, tally] : tally_shapes(contest, test, entrants, likeness_of)) {
      if (!tally.is_tiny && (tally.solution.holders.size() > 1 || hash == reference)) {
        std::vector<std::string> ids;
        std::ranges::transform(tally.solution.holders, std::back_inserter(ids),
                               &SharedSolution::Holder::entrant);
        shared[{ids, hash == reference}].push_back(std::move(tally.solution));
      }
    }
  }
  std::vector<CopyGroup> groups;
  groups.reserve(shared.size());
  for (auto& [who, solutions] : shared) {
    groups.push_back({who.first, who.second, std::move(solutions)});
  }
  std::ranges::stable_sort(groups, std::greater(), telling_solutions);
  return groups;
}

}  // namespace leaf
