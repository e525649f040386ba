#include "judge/blower/judging/likeness.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <utility>

#include "judge/blower/judging/results.hpp"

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

// Always on to the nearest pile that is left, by moves or as the crow flies; the first of equals.
Length nearest_pile_length(std::vector<Cell> piles, Cell at, bool is_euclidean) {
  const auto gap = [&](Cell pile) {
    const Length dx = pile.x - at.x;
    const Length dy = pile.y - at.y;
    return is_euclidean ? dx * dx + dy * dy : Length{distance(pile, at)};
  };
  Length length = 0;
  while (!piles.empty()) {
    const auto nearest = std::ranges::min_element(piles, {}, gap);
    length += distance(std::exchange(at, *nearest), *nearest);
    piles.erase(nearest);
  }
  return length;
}

// Such a method is known by its length, however it breaks ties, and by its turns.
class ObviousMethods {
 public:
  explicit ObviousMethods(const Yard& yard) : as_given_(yard.piles()), piles_(yard.piles()) {
    std::sort(piles_.begin(), piles_.end());
    by_length_[chain_length(yard.piles())] = by_length_[chain_length(piles_)] =
        "a chain of the piles";
    by_length_[spanning_tree_length(piles_)] = "a spanning tree";
  }

  [[nodiscard]] std::string giving(const Shape& shape, Length moves) const {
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
    if (by_length_.contains(moves)) {
      return by_length_.at(moves);
    }
    return shape.start && is_nearest_pile_walk(*shape.start, moves) ? "a nearest-pile walk" : "";
  }

 private:
  // Ties go to the first or the last pile, as they are given or sorted.
  [[nodiscard]] bool is_nearest_pile_walk(Cell start, Length moves) const {
    for (const std::vector<Cell>& order : {as_given_,
                                           piles_,
                                           {as_given_.rbegin(), as_given_.rend()},
                                           {piles_.rbegin(), piles_.rend()}}) {
      if (nearest_pile_length(order, start, false) == moves ||
          nearest_pile_length(order, start, true) == moves) {
        return true;
      }
    }
    return false;
  }

  std::vector<Cell> as_given_;
  std::vector<Cell> piles_;
  std::map<Length, std::string> by_length_;
};

}  // namespace

std::function<Likeness(const Result&)> likeness_in(const Yard& yard) {
  return [methods = ObviousMethods(yard)](const Result& result) {
    const BlowerFindings& found = findings_of(result);
    const Shape& shape = found.trace->shape;
    return Likeness{shape.hash, shape.strokes < fewest_telling_strokes,
                    methods.giving(shape, found.judgement.moves)};
  };
}

}  // namespace leaf
