#include "judge/blower/advice/key_path_exchange.hpp"

#include <queue>
#include <tuple>

namespace leaf {
namespace {

constexpr std::size_t most_hints = 3;
// More than any tree in a yard of 1000 by 1000 cells has.
constexpr std::size_t most_pieces = std::size_t{1} << 21U;
constexpr Length most_comparisons = 50'000'000;

struct Box {
  Cell low;
  Cell high;
};

Box box_of(Cell a, Cell b) {
  return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
}

int gap_between(const Box& a, const Box& b) {
  return std::max(0, std::max(a.low.x, b.low.x) - std::min(a.high.x, b.high.x)) +
         std::max(0, std::max(a.low.y, b.low.y) - std::min(a.high.y, b.high.y));
}

Cell nearest_in(const Box& box, Cell cell) {
  return {std::clamp(cell.x, box.low.x, box.high.x), std::clamp(cell.y, box.low.y, box.high.y)};
}

bool touch(const Corners& one, const Corners& other) {
  for (std::size_t i = 1; i < one.size(); ++i) {
    for (std::size_t j = 1; j < other.size(); ++j) {
      if (gap_between(box_of(one[i - 1], one[i]), box_of(other[j - 1], other[j])) == 0) {
        return true;
      }
    }
  }
  return false;
}

// The pieces of a tree are its root, and then for each branch its straight lines and its lower end.
// In that order, the pieces below a cut are one range, and neighbours mostly lie close together. So
// a binary tree of boxes over that order finds the nearest pair across a cut.
class ExchangeSearch {
 public:
  explicit ExchangeSearch(const JoiningTree& tree) : tree_(tree) {
    for (const Branch& branch : tree) {
      firsts_.push_back(firsts_.back() + branch.corners.size());
    }
    while (leaves_ < firsts_.back()) {
      leaves_ *= 2;
    }
  }

  std::vector<Hint> run() {
    if (leaves_ > most_pieces) {
      return {};
    }
    make_boxes();
    // A branch saves less than its length, so most are never looked at.
    std::priority_queue<std::tuple<Length, bool, std::size_t>> queue;
    for (std::size_t branch = 0; branch < tree_.size(); ++branch) {
      queue.emplace(tree_[branch].length - 1, false, branch);
    }
    std::vector<Exchange> best(tree_.size());
    std::vector<Hint> hints;
    while (hints.size() < most_hints && !queue.empty() && std::get<0>(queue.top()) > 0) {
      const auto [saves, is_known, branch] = queue.top();
      queue.pop();
      Exchange& exchange = best[branch];
      if (!is_known) {
        exchange = best_exchange(branch);
        queue.emplace(tree_[branch].length - exchange.gap, true, branch);
        continue;
      }
      Hint hint{branch, tree_[branch].corners, join_of(exchange), saves};
      if (std::all_of(hints.begin(), hints.end(), [&](const Hint& other) {
            return spares(exchange, best[other.branch]) && spares(best[other.branch], exchange) &&
                   !touch(hint.join, other.join) && !share_an_end(hint.cut, other.cut);
          })) {
        hints.push_back(std::move(hint));
      }
    }
    return hints;
  }

 private:
  struct Exchange {
    // The pieces from `cut` are cut out, and those from `below` up to `end` hang from them.
    std::size_t cut = 0;
    std::size_t below = 0;
    std::size_t end = 0;
    // The nearest pair so far.
    Length gap = 0;
    std::size_t lower = 0;
    std::size_t upper = 0;

    [[nodiscard]] bool is_cut(std::size_t piece) const { return piece >= cut && piece < below; }
    [[nodiscard]] bool is_below(std::size_t piece) const { return piece >= below && piece < end; }
  };

  // The spare leaves repeat the last piece, and are never chosen.
  void make_boxes() {
    const Cell root = tree_.front().corners.front();
    boxes_.reserve(2 * leaves_);
    boxes_.resize(leaves_ + 1, {root, root});
    for (const Branch& branch : tree_) {
      const Corners& corners = branch.corners;
      for (std::size_t at = 0; at < corners.size(); ++at) {
        boxes_.push_back(box_of(corners[at], corners[std::min(at + 1, corners.size() - 1)]));
      }
    }
    boxes_.resize(2 * leaves_, Box(boxes_.back()));
    for (std::size_t node = leaves_ - 1; node > 0; --node) {
      const Box& left = boxes_[2 * node];
      const Box& right = boxes_[2 * node + 1];
      boxes_[node] = {box_of(left.low, right.low).low, box_of(left.high, right.high).high};
    }
  }

  // The fewest nodes that hold just the pieces from `low` up to `high`.
  void add_nodes(std::vector<std::size_t>& nodes, std::size_t low, std::size_t high) const {
    for (low += leaves_, high += leaves_; low < high; low /= 2, high /= 2) {
      if (low % 2 == 1) {
        nodes.push_back(low++);
      }
      if (high % 2 == 1) {
        nodes.push_back(--high);
      }
    }
  }

  Exchange best_exchange(std::size_t branch) {
    Exchange exchange = {firsts_[branch], firsts_[branch + 1] - 1, firsts_[tree_[branch].end],
                         tree_[branch].length};
    lowers_.clear();
    uppers_.clear();
    add_nodes(lowers_, exchange.below, exchange.end);
    add_nodes(uppers_, 0, exchange.cut);
    add_nodes(uppers_, exchange.end, firsts_.back());
    for (const std::size_t lower : lowers_) {
      for (const std::size_t upper : uppers_) {
        narrow(exchange, lower, upper, gap_between(boxes_[lower], boxes_[upper]));
      }
    }
    return exchange;
  }

  // `gap` is that between the boxes of the two nodes.
  void narrow(Exchange& exchange, std::size_t lower, std::size_t upper, int gap) {
    if (std::max(gap, 1) >= exchange.gap || ++comparisons_ > most_comparisons) {
      return;
    }
    if (lower >= leaves_ && upper >= leaves_) {
      std::tie(exchange.gap, exchange.lower, exchange.upper) =
          std::tuple(gap, lower - leaves_, upper - leaves_);
      return;
    }
    const auto extent = [&](std::size_t node) {
      return node >= leaves_ ? -1 : distance(boxes_[node].low, boxes_[node].high);
    };
    const bool splits_lower = extent(lower) >= extent(upper);
    const std::size_t left = 2 * (splits_lower ? lower : upper);
    const Box& other = boxes_[splits_lower ? upper : lower];
    const std::array gaps = {gap_between(boxes_[left], other),
                             gap_between(boxes_[left + 1], other)};
    const std::size_t nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const std::size_t side : {nearer, 1 - nearer}) {
      if (gaps[side] < exchange.gap) {
        narrow(exchange, splits_lower ? left + side : lower, splits_lower ? upper : left + side,
               gaps[side]);
      }
    }
  }

  // As the two cells are the nearest, it meets neither part on its way.
  [[nodiscard]] Corners join_of(const Exchange& exchange) const {
    const Box& lower = boxes_[leaves_ + exchange.lower];
    const Box& upper = boxes_[leaves_ + exchange.upper];
    const Cell to = nearest_in(lower, upper.low);
    const Cell from = nearest_in(upper, to);
    return from.x == to.x || from.y == to.y ? Corners{from, to} : Corners{from, {to.x, from.y}, to};
  }

  // Whether the other's join closes the same loop with or without this cut.
  static bool spares(const Exchange& one, const Exchange& other) {
    return !one.is_cut(other.lower) && !one.is_cut(other.upper) &&
           one.is_below(other.lower) == one.is_below(other.upper);
  }

  // A junction that loses two branches may become a dead end.
  static bool share_an_end(const Corners& one, const Corners& other) {
    return one.front() == other.front() || one.front() == other.back() ||
           one.back() == other.front();
  }

  const JoiningTree& tree_;
  // The first piece of each branch, and then the number of pieces.
  std::vector<std::size_t> firsts_ = {1};
  std::size_t leaves_ = 1;
  // Node 1 is the whole, node n has the halves 2n and 2n + 1, and the pieces start at leaves_.
  std::vector<Box> boxes_;
  Length comparisons_ = 0;
  // The nodes on either side of the cut that is being tried.
  std::vector<std::size_t> lowers_;
  std::vector<std::size_t> uppers_;
};

}  // namespace

std::vector<Hint> find_hints(const JoiningTree& tree) { return ExchangeSearch(tree).run(); }

}  // namespace leaf
