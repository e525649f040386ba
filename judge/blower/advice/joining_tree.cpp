#include "judge/blower/advice/joining_tree.hpp"

#include <bit>
#include <numeric>
#include <utility>

#include "judge/blower/rules/limits.hpp"

namespace leaf {
namespace {

// Directions are +x, -x, +y and -y.
constexpr unsigned directions = 4;
constexpr unsigned opposite(unsigned direction) { return direction ^ 1U; }

Cell neighbour(Cell cell, unsigned direction) {
  static constexpr std::array<Cell, directions> steps = {{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
  return {cell.x + steps[direction].x, cell.y + steps[direction].y};
}

struct Visit {
  /// (0, 0) in a vacant slot.
  Cell cell;
  /// The pile whose front came first, and the direction back to it.
  std::uint16_t pile;
  std::uint8_t back : 3;
  /// Whether it is an odd number of steps from that pile.
  bool is_odd : 1;
  /// A bit for each direction in which the tree goes on.
  std::uint8_t links;

  [[nodiscard]] bool is_pile() const { return back == directions; }
};
static_assert(largest_max_piles <= UINT16_MAX);

class TreeSearch {
 public:
  // A connected graph has at most one cell more than it has steps.
  TreeSearch(const std::vector<Cell>& piles, const WalkedSteps& walked)
      : walked_(walked),
        visits_(static_cast<std::size_t>(walked.count()) * 3 / 2 + 2),
        leaders_(piles.size()),
        groups_(piles.size()) {
    std::iota(leaders_.begin(), leaders_.end(), 0);
    std::vector<Visit*> front;
    for (const Cell pile : piles) {
      Visit& visit = slot_of(pile);
      visit = {pile, static_cast<std::uint16_t>(front.size()), directions, false, 0};
      front.push_back(&visit);
    }
    for (std::vector<Visit*> next; groups_ > 1 && !front.empty(); std::swap(front, next)) {
      advance(front, next);
    }
  }

  JoiningTree branches_from(Cell root) {
    struct Start {
      const Visit* visit;
      unsigned direction;
      std::size_t above;
    };
    JoiningTree tree;
    std::vector<std::size_t> above;
    std::vector<Start> starts;
    const auto fork = [&](const Visit& visit, unsigned links, std::size_t branch) {
      for (unsigned direction = 0; direction < directions; ++direction) {
        if ((links >> direction & 1U) != 0) {
          starts.push_back({&visit, direction, branch});
        }
      }
    };
    for (fork(slot_of(root), slot_of(root).links, 0); !starts.empty();) {
      Start start = starts.back();
      starts.pop_back();
      Branch& branch = tree.emplace_back();
      const Visit& last = follow(*start.visit, start.direction, branch);
      fork(last, last.links & ~(1U << opposite(start.direction)), tree.size() - 1);
      // A branch at the root is above itself, which changes nothing.
      above.push_back(start.visit->cell == root ? tree.size() - 1 : start.above);
      branch.end = tree.size();
    }
    for (std::size_t branch = tree.size(); branch-- > 0;) {
      tree[above[branch]].end = std::max(tree[above[branch]].end, tree[branch].end);
    }
    return tree;
  }

 private:
  Visit& slot_of(Cell cell) {
    std::uint64_t hash =
        (static_cast<std::uint64_t>(cell.x) << 32U | static_cast<unsigned>(cell.y)) *
        0x9E3779B97F4A7C15;
    hash = (hash ^ hash >> 32U) * 0xBF58476D1CE4E5B9;
    auto slot = static_cast<std::size_t>((hash >> 32U) * visits_.size() >> 32U);
    while (visits_[slot].cell.x != 0 && visits_[slot].cell != cell) {
      slot = slot + 1 == visits_.size() ? 0 : slot + 1;
    }
    return visits_[slot];
  }

  // Fronts that meet on a new cell are one step further apart than those that meet between two
  // cells, so they are joined afterwards.
  void advance(const std::vector<Visit*>& front, std::vector<Visit*>& next) {
    next.clear();
    std::vector<std::pair<Visit*, unsigned>> later;
    for (Visit* visit : front) {
      for (unsigned steps = walked_.steps_from(visit->cell) & ~(1U << visit->back); steps != 0;
           steps &= steps - 1) {
        const unsigned direction = std::countr_zero(steps);
        const Cell cell = neighbour(visit->cell, direction);
        if (Visit& other = slot_of(cell); other.cell.x == 0) {
          other = {cell, visit->pile, static_cast<std::uint8_t>(opposite(direction) & 3U),
                   !visit->is_odd, 0};
          next.push_back(&other);
        } else if (other.is_odd == visit->is_odd) {
          meet(*visit, direction);
        } else {
          later.emplace_back(visit, direction);
        }
      }
    }
    for (const auto& [visit, direction] : later) {
      meet(*visit, direction);
    }
  }

  std::size_t leader_of(std::size_t pile) {
    while (leaders_[pile] != pile) {
      pile = leaders_[pile] = leaders_[leaders_[pile]];
    }
    return pile;
  }

  Visit& link(Visit& visit, unsigned direction) {
    Visit& other = slot_of(neighbour(visit.cell, direction));
    visit.links = static_cast<std::uint8_t>(visit.links | 1U << direction);
    other.links = static_cast<std::uint8_t>(other.links | 1U << opposite(direction));
    return other;
  }

  void meet(Visit& visit, unsigned direction) {
    const std::size_t one = leader_of(visit.pile);
    const std::size_t other = leader_of(slot_of(neighbour(visit.cell, direction)).pile);
    if (one == other) {
      return;
    }
    leaders_[one] = other;
    --groups_;
    for (Visit* at : {&visit, &link(visit, direction)}) {
      while (!at->is_pile() && (at->links >> at->back & 1U) == 0) {
        at = &link(*at, at->back);
      }
    }
  }

  // To the next pile or junction. `direction` ends as that of the last step.
  const Visit& follow(const Visit& start, unsigned& direction, Branch& branch) {
    branch.corners = {start.cell};
    for (const Visit* at = &start;;) {
      at = &slot_of(neighbour(at->cell, direction));
      ++branch.length;
      const unsigned onward = at->links & ~(1U << opposite(direction));
      const bool is_end = at->is_pile() || (onward & (onward - 1)) != 0;
      if (is_end || onward != 1U << direction) {
        branch.corners.push_back(at->cell);
      }
      if (is_end) {
        return *at;
      }
      direction = std::countr_zero(onward);
    }
  }

  const WalkedSteps& walked_;
  // By open addressing, so that no visit ever moves.
  std::vector<Visit> visits_;
  std::vector<std::size_t> leaders_;
  std::size_t groups_;
};

}  // namespace

JoiningTree joining_tree(const std::vector<Cell>& piles, const WalkedSteps& walked) {
  return TreeSearch(piles, walked).branches_from(piles.front());
}

}  // namespace leaf
