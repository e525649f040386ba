#include "judge/standings/copies.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <unordered_map>

#include "judge/blower/judging/trace.hpp"

namespace leaf {
namespace {

// A tree over eight piles needs at most 14. Honest work coincides on those.
constexpr std::size_t fewest_telling_strokes = 16;

// Prim's algorithm.
Length spanning_tree_length(std::vector<Cell> piles) {
  std::vector<int> gaps(piles.size(), std::numeric_limits<int>::max());
  Length length = 0;
  while (piles.size() > 1) {
    const Cell joined = piles.back();
    piles.pop_back();
    gaps.pop_back();
    for (std::size_t pile = 0; pile < piles.size(); ++pile) {
      gaps[pile] = std::min(gaps[pile], distance(joined, piles[pile]));
    }
    const auto nearest = std::ranges::min_element(gaps);
    length += *nearest;
    std::swap(piles[nearest - gaps.begin()], piles.back());
    std::swap(*nearest, gaps.back());
  }
  return length;
}

Length chain_length(const std::vector<Cell>& piles) {
  return std::transform_reduce(piles.begin() + 1, piles.end(), piles.begin(), Length{0},
                               std::plus(), [](Cell a, Cell b) { return distance(a, b); });
}

// Such a method is known by its length, however it breaks ties, and by its turns.
class ObviousMethods {
 public:
  explicit ObviousMethods(const Yard& yard) : piles_(yard.piles()) {
    by_length_[chain_length(piles_)] = "a chain of the piles";
    std::sort(piles_.begin(), piles_.end());
    by_length_[chain_length(piles_)] = "a chain of the piles";
    by_length_[spanning_tree_length(piles_)] = "a spanning tree";
  }

  [[nodiscard]] std::string giving(const Answer& answer) const {
    const Shape& shape = answer.trace->shape;
    const Length moves = answer.judgement.moves;
    if (!shape.is_regular) {
      return "";
    }
    Length star = 0;
    for (const Cell pile : piles_) {
      star += distance(pile, shape.end);
    }
    if (moves == star) {
      return "each pile walking alone";
    }
    return by_length_.contains(moves) ? by_length_.at(moves) : "";
  }

 private:
  std::vector<Cell> piles_;
  std::map<Length, std::string> by_length_;
};

struct Tally {
  SharedSolution solution;
  bool is_tiny = false;
};

std::unordered_map<std::uint64_t, Tally> tally_shapes(const Contest& contest, std::size_t test,
                                                      const std::vector<Entrant>& entrants) {
  const ObviousMethods methods(contest.tests[test].yard);
  std::unordered_map<std::uint64_t, Tally> tallies;
  for (const Entrant& entrant : entrants) {
    for (const Attempt& attempt : entrant.attempts) {
      const Answer& answer = attempt.answers[test];
      if (!answer.judgement.is_valid()) {
        continue;
      }
      auto& [solution, is_tiny] = tallies[answer.trace->shape.hash];
      solution.test = contest.tests[test].id;
      is_tiny = is_tiny || answer.trace->shape.strokes < fewest_telling_strokes;
      solution.method = solution.method.empty() ? methods.giving(answer) : solution.method;
      if (solution.holders.empty() || solution.holders.back().entrant != entrant.id) {
        solution.holders.push_back({entrant.id, attempt.time, answer.judgement.moves});
      }
    }
  }
  return tallies;
}

std::optional<std::uint64_t> reference_hash(const Contest& contest, const Test& test) {
  if (!test.reference) {
    return std::nullopt;
  }
  FileSource moves(contest.folder.reference(test.id).string());
  return shape_of(test.yard, trace_moves(test.yard, moves)).hash;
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
    const std::optional<std::uint64_t> reference = reference_hash(contest, contest.tests[test]);
    for (auto& [hash, tally] : tally_shapes(contest, test, entrants)) {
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
