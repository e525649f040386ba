#include "reference_solver/candidates/replacement.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <span>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// A set of positions along a tree.
using Parts = std::uint64_t;
constexpr int most_parts = 63;
// Enough to pay for handing a job to another thread.
constexpr std::size_t trees_per_job = 256;
// Piles that are further from a tree than this share of its longest edge seldom decide anything.
constexpr int margin_percent = 40;

constexpr Parts part(int position) { return Parts{1} << position; }

// An edge may be drawn as any staircase, so any cell of its box can be a point of it.
inline Cell nearest_in_box(Cell cell, Cell a, Cell b) {
  const auto median = [](int own, int first, int second) {
    return std::max(std::min(first, second), std::min(own, std::max(first, second)));
  };
  return {median(cell.x, a.x, b.x), median(cell.y, a.y, b.y)};
}

class ReplacementTest {
 public:
  ReplacementTest(const std::vector<Cell>& piles, const std::vector<int>& by_x,
                  const Bottlenecks& bottlenecks)
      : piles_(piles), by_x_(by_x), bottlenecks_(bottlenecks) {}

  bool is_replaceable(const FullTree& tree) {
    tree_ = &tree;
    count_ = static_cast<int>(tree.piles.size());
    if (count_ > most_parts) {
      return false;
    }
    measure();
    for (int position = 0; position < count_; ++position) {
      if ((ruled_out_by_joining(pile_at(position), position) & part(position)) != 0) {
        return true;
      }
    }
    return has_costly_end() || has_better_neighbour();
  }

 private:
  bool has_better_neighbour() {
    measure_ways();
    const int margin = longest_ * margin_percent / 100;
    auto next = std::ranges::lower_bound(by_x_, low_.x - margin, {},
                                         [&](int pile) { return piles_[pile].x; });
    for (; next != by_x_.end() && piles_[*next].x <= high_.x + margin; ++next) {
      const Cell cell = piles_[*next];
      if (distance(cell, nearest_in_box(cell, low_, high_)) > margin ||
          std::ranges::find(tree_->piles, *next) != tree_->piles.end()) {
        continue;
      }
      const Parts all = part(count_) - 1;
      const Parts possible = all & ~ruled_out_by_joining(cell, -1);
      if (possible != all && allowed_by_bottlenecks(*next, possible) == 0) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] Cell pile_at(int position) const { return piles_[tree_->piles[position]]; }

  void measure() {
    const std::vector<Cell>& junctions = tree_->junctions;
    legs_.clear();
    steps_.clear();
    low_ = high_ = junctions.front();
    for (int position = 0; position < count_; ++position) {
      const Cell pile = pile_at(position);
      legs_.push_back(distance(pile, junctions[tree_->junction_of(position)]));
      low_ = {std::min(low_.x, pile.x), std::min(low_.y, pile.y)};
      high_ = {std::max(high_.x, pile.x), std::max(high_.y, pile.y)};
    }
    longest_ = std::ranges::max(legs_);
    for (std::size_t next = 1; next < junctions.size(); ++next) {
      steps_.push_back(distance(junctions[next - 1], junctions[next]));
      longest_ = std::max(longest_, steps_.back());
    }
  }

  void measure_ways() {
    longest_between_.assign(static_cast<std::size_t>(count_) * count_, 0);
    for (int a = 0; a < count_; ++a) {
      int longest = legs_[a];
      for (int b = a + 1; b < count_; ++b) {
        if (tree_->junction_of(b) != tree_->junction_of(b - 1)) {
          longest = std::max(longest, steps_[tree_->junction_of(b - 1)]);
        }
        longest_between_[a * count_ + b] = longest_between_[b * count_ + a] =
            std::max(longest, legs_[b]);
      }
    }
  }

  // Whether spanning edges can take over some piles at one end, for no more than their branch
  // costs.
  bool has_costly_end() {
    if (count_ < 4) {
      return false;
    }
    members_ = tree_->piles;
    const Length whole = bottlenecks_.spanning_length(members_);
    return has_costly_end(false, whole) || has_costly_end(true, whole);
  }

  // Bottlenecks are an ultrametric, so attaching the branch's piles to the rest costs at most the
  // spanning length of the `whole`, less that of the rest.
  bool has_costly_end(bool from_back, Length whole) {
    const auto at = [&](int index) { return from_back ? count_ - 1 - index : index; };
    int branch = legs_[at(0)];
    for (int last = 1; last + 2 < count_; ++last) {
      branch += legs_[at(last)] + steps_[from_back ? count_ - 3 - last : last - 1];
      const auto rest =
          std::span(tree_->piles).subspan(from_back ? 0 : last + 1, count_ - last - 1);
      members_.assign(rest.begin(), rest.end());
      if (whole - bottlenecks_.spanning_length(members_) <= branch) {
        return true;
      }
    }
    return false;
  }

  // The positions whose way from `junction` has an edge that is worth dropping at the price `cost`.
  [[nodiscard]] Parts beyond_long_edges(int junction, int cost) const {
    int first = junction;
    while (first > 0 && steps_[first - 1] < cost) {
      --first;
    }
    int last = junction;
    while (last < std::ssize(steps_) && steps_[last] < cost) {
      ++last;
    }
    Parts parts = part(count_) - 1;
    const int end = last == std::ssize(steps_) ? count_ : last + 2;
    for (int position = first == 0 ? 0 : first + 1; position < end; ++position) {
      parts ^= legs_[position] <= cost ? part(position) : 0;
    }
    return parts;
  }

  // `own` is the cell's position, if it is a pile of the tree.
  [[nodiscard]] Parts ruled_out_by_joining(Cell cell, int own) const {
    const std::vector<Cell>& junctions = tree_->junctions;
    const Parts all = part(count_) - 1;
    Parts parts = 0;
    for (int position = 0; position < count_; ++position) {
      const int junction = tree_->junction_of(position);
      const Cell point = nearest_in_box(cell, pile_at(position), junctions[junction]);
      const int cost = distance(cell, point);
      if (cost <= longest_ && position != own) {
        const bool drops_inner = distance(point, junctions[junction]) >= cost;
        parts |= (drops_inner ? all : beyond_long_edges(junction, cost)) & ~part(position);
        parts |= distance(point, pile_at(position)) > cost ? part(position) : 0;
      }
    }
    for (int step = 0; step < std::ssize(steps_); ++step) {
      const Cell point = nearest_in_box(cell, junctions[step], junctions[step + 1]);
      const int cost = distance(cell, point);
      if (cost <= longest_) {
        const Parts before = part(step + 2) - 1;
        for (const auto& [junction, side] : {std::pair(step, before), {step + 1, all ^ before}}) {
          const bool drops_rest = distance(point, junctions[junction]) >= cost;
          parts |= (drops_rest ? all : beyond_long_edges(junction, cost)) & side;
        }
      }
    }
    return parts;
  }

  // Those of `parts` that have no edge of at least `length` on their way to `position`.
  [[nodiscard]] Parts close_to(int position, int length, Parts parts) const {
    Parts close = 0;
    for (; parts != 0; parts &= parts - 1) {
      const int other = std::countr_zero(parts);
      close |= longest_between_[position * count_ + other] < length ? part(other) : 0;
    }
    return close;
  }

  [[nodiscard]] Parts allowed_by_bottlenecks(int pile, Parts parts) const {
    for (int position = 0; position < count_ && parts != 0; ++position) {
      if (const int length = bottlenecks_.between(pile, tree_->piles[position]);
          length <= longest_) {
        parts = close_to(position, length, parts);
      }
    }
    return parts;
  }

  const std::vector<Cell>& piles_;
  const std::vector<int>& by_x_;
  const Bottlenecks& bottlenecks_;

  const FullTree* tree_ = nullptr;
  int count_ = 0;
  // The lengths of the edges to the piles, and of those between junctions.
  std::vector<int> legs_;
  std::vector<int> steps_;
  std::vector<int> members_;
  int longest_ = 0;
  std::vector<int> longest_between_;
  Cell low_;
  Cell high_;
};

}  // namespace

std::vector<char> find_replaceable(const std::vector<Cell>& piles, const Bottlenecks& bottlenecks,
                                   const std::vector<FullTree>& trees, const Deadline& deadline) {
  std::vector<int> by_x(piles.size());
  std::iota(by_x.begin(), by_x.end(), 0);
  std::ranges::sort(by_x, [&](int a, int b) { return piles[a] < piles[b]; });
  std::vector<char> is_replaceable(trees.size());
  fork_join_ranges(trees.size(), trees_per_job, [&](std::size_t first, std::size_t end) {
    if (deadline.has_passed()) {
      return;
    }
    ReplacementTest test(piles, by_x, bottlenecks);
    for (std::size_t tree = first; tree < end; ++tree) {
      is_replaceable[tree] = test.is_replaceable(trees[tree]) ? 1 : 0;
    }
  });
  return is_replaceable;
}

}  // namespace leaf::solver
