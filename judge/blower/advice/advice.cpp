#include "judge/blower/advice/advice.hpp"

#include <numeric>

#include "judge/blower/rules/score_curve.hpp"

namespace leaf {
namespace {

// From its last corner to its first.
template <typename Visitor>
void walk_back(const Corners& corners, Visitor visit) {
  Cell at = corners.back();
  for (auto goal = corners.rbegin(); goal != corners.rend(); ++goal) {
    while (at != *goal) {
      const Cell from = at;
      at = {at.x + std::clamp(goal->x - at.x, -1, 1), at.y + std::clamp(goal->y - at.y, -1, 1)};
      visit(Move{from, at});
    }
  }
}

JoiningTree with_hints_taken(const std::vector<Cell>& piles, const JoiningTree& tree,
                             const std::vector<Hint>& hints) {
  WalkedSteps steps;
  for (std::size_t branch = 0; branch < tree.size(); ++branch) {
    const auto hint = std::find_if(hints.begin(), hints.end(),
                                   [&](const Hint& each) { return each.branch == branch; });
    walk_back(hint == hints.end() ? tree[branch].corners : hint->join,
              [&](Move move) { steps.mark(move); });
  }
  return joining_tree(piles, steps);
}

}  // namespace

ByPart<Length> count_parts(const Judgement& judgement, const WalkedSteps& walked,
                           const JoiningTree& tree) {
  Length length = 0;
  for (const Branch& branch : tree) {
    length += branch.length;
  }
  return {judgement.empty_moves, judgement.moves - judgement.empty_moves - walked.count(),
          walked.count() - length, length};
}

ByPart<Points> points_lost(const ByPart<Length>& parts, Length best, Points full, int decimals) {
  ByPart<Points> lost;
  Length moves = std::accumulate(parts.begin(), parts.end(), Length{0});
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const Points before = score(moves, best, full, decimals);
    moves -= parts[part];
    const Points after = moves > 0 ? score(moves, best, full, decimals) : full;
    lost[part] = Points::from_millionths(after.millionths() - before.millionths());
  }
  return lost;
}

std::string improved_moves(const std::vector<Cell>& piles, const JoiningTree& tree,
                           const std::vector<Hint>& hints) {
  const JoiningTree better = with_hints_taken(piles, tree, hints);
  std::string text;
  for (auto branch = better.rbegin(); branch != better.rend(); ++branch) {
    walk_back(branch->corners, [&](Move move) {
      for (const int number : {move.from.x, move.from.y, move.to.x, move.to.y}) {
        text.append(std::to_string(number)) += ' ';
      }
      text.back() = '\n';
    });
  }
  return text;
}

}  // namespace leaf
