#include "yard.hpp"

#include <algorithm>
#include <utility>

#include "judge/base/judge_error.hpp"

namespace leaf {

Yard::Yard(std::vector<Cell> piles, const Limits& limits)
    : piles_(std::move(piles)), limits_(limits) {
  if (piles_.size() < fewest_piles || piles_.size() > static_cast<std::size_t>(limits.max_piles)) {
    throw InvalidInput("expected 2 to " + std::to_string(limits.max_piles) + " piles, found " +
                       std::to_string(piles_.size()));
  }
  for (const Cell pile : piles_) {
    if (!is_inside(pile, limits.yard_size)) {
      throw InvalidInput("expected coordinates from 1 to " + std::to_string(limits.yard_size) +
                         ", found " + to_string(pile));
    }
  }
  std::vector<Cell> sorted = piles_;
  std::sort(sorted.begin(), sorted.end());
  const auto repeat = std::adjacent_find(sorted.begin(), sorted.end());
  if (repeat != sorted.end()) {
    throw InvalidInput("expected different cells, found " + to_string(*repeat) + " twice");
  }
}

std::string canonical_text(const Yard& yard) {
  std::string text = std::to_string(yard.piles().size()) + '\n';
  for (const Cell pile : yard.piles()) {
    text += std::to_string(pile.x) + ' ' + std::to_string(pile.y) + '\n';
  }
  return text;
}

}  // namespace leaf
