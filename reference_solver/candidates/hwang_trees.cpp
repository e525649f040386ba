// Growth stops by four rules.
//
// Bottleneck: each edge between two piles of a tree is shorter than their bottleneck in the minimum
//   spanning tree. Otherwise a spanning edge replaces it, which on a tie makes one more piece.
// Diamond: no pile is strictly nearer to both ends of a straight edge than they are to each other.
//   Otherwise a shorter edge from that pile replaces it.
// Rectangle: no pile is strictly inside the rectangle of two edges that meet at a right angle. It
//   would give a shorter tree or, on the diagonal of a cross, one as short with more pieces.
// Spanning: a part of a tree is no longer than it takes to rejoin its piles by their bottlenecks.
#include "reference_solver/candidates/hwang_trees.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <numeric>
#include <unordered_map>

#include "reference_solver/candidates/views.hpp"
#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// Some hundreds of megabytes.
constexpr std::size_t most_links = 6'000'000;
// Reading the clock costs more than a step does.
constexpr std::size_t steps_between_clocks = 256;

class CombGrower {
 public:
  CombGrower(const std::array<View, directions>& views, int direction,
             const Bottlenecks& bottlenecks, const Deadline& deadline)
      : views_(views),
        direction_(direction),
        spots_(views[direction].spots),
        bottlenecks_(bottlenecks),
        longest_edge_(bottlenecks.tree().back().length),
        deadline_(deadline) {}

  std::optional<std::vector<FullTree>> grow_all(std::size_t most_piles, std::size_t most_stored) {
    most_piles_ = most_piles;
    most_stored_ = most_stored;
    for (int root = 0; root < std::ssize(spots_) && !has_given_up_; ++root) {
      start_at(root);
      extend(root, 0);
    }
    return has_given_up_ ? std::nullopt : std::optional(std::move(trees_));
  }

  bool add_to(CombGraph& graph) {
    graph_ = &graph;
    most_stored_ = most_links;
    for (int root = 0; root < std::ssize(spots_) && !has_given_up_; ++root) {
      start_at(root);
      node_of_.clear();
      graph.roots.push_back(node_for(root));
    }
    return !has_given_up_;
  }

 private:
  // The root, or a pile on a leg.
  struct Tooth {
    int pile;
    int x;
    // The signed length of the leg, and the length of the spine since the tooth before.
    int leg;
    int step;
  };

  void start_at(int root) {
    spine_y_ = spots_[root].y;
    teeth_ = {{spots_[root].pile, spots_[root].x, 0, 0}};
  }

  // Without the first leg. If that much is cut out, the first pile stays with the part before it.
  [[nodiscard]] int length_after_first_leg() const {
    return std::accumulate(teeth_.begin() + 1, teeth_.end(), 0, [](int sum, const Tooth& tooth) {
      return sum + tooth.step + std::abs(tooth.leg);
    });
  }

  // The node of the comb whose last tooth is spots_[last].
  int node_for(int last) {
    CombGraph::Node node{};
    std::uint64_t key = 0;
    for (std::size_t back = 0; back < node.piles.size(); ++back) {
      node.piles.at(back) = teeth_[teeth_.size() - 1 - std::min(back, teeth_.size() - 1)].pile;
      key = key << 16U | static_cast<std::uint64_t>(node.piles.at(back));
    }
    if (const auto known = node_of_.find(key); known != node_of_.end()) {
      return known->second;
    }
    std::vector<Tooth> outer_teeth(
        teeth_.end() - std::min(std::ssize(teeth_), std::ssize(node.piles)), teeth_.end());
    std::vector<CombGraph::Link> outer_links;
    teeth_.swap(outer_teeth);
    links_.swap(outer_links);
    extend(last, length_after_first_leg());
    node.first_link = graph_->links.size();
    graph_->links.insert(graph_->links.end(), links_.begin(), links_.end());
    stored_ = node.end_link = graph_->links.size();
    teeth_.swap(outer_teeth);
    links_.swap(outer_links);
    graph_->nodes.push_back(node);
    return node_of_[key] = static_cast<int>(graph_->nodes.size()) - 1;
  }

  // Tries every next pile for the comb whose last tooth is spots_[last].
  void extend(int last, int length) {
    if (++steps_ % steps_between_clocks == 0 &&
        (deadline_.has_passed() || stored_ > most_stored_)) {
      has_given_up_ = true;
    }
    const Tooth tooth = teeth_.back();
    // The spine's next junction is at x <= last_x; nearest[side] bounds a leg by its rectangle.
    int last_x = tooth.x + longest_edge_ - 1;
    std::array<int, 2> nearest = {2 * longest_edge_, 2 * longest_edge_};
    // On the last leg's side, a pile matters only if it is nearer to the spine than that leg's.
    if (tooth.leg != 0) {
      nearest[tooth.leg > 0 ? 1 : 0] = std::abs(tooth.leg);
    }
    for (int first = column_end(last); !has_given_up_;) {
      first = next_within(first, spine_y_ - nearest[0], spine_y_ + nearest[1], tooth.x, last_x);
      if (first < 0) {
        return;
      }
      const auto [below, above] = around_spine(first);
      first = column_end(above < 0 ? below : above);
      if (above >= 0 && spots_[above].y == spine_y_) {
        try_tip(above, length);
        return;
      }
      for (const int spot : {below, above}) {
        if (spot >= 0) {
          last_x = std::min(last_x, pass(spot, spot == above ? below : -1, length, nearest));
        }
      }
    }
  }

  // Tries a spot as the next leg, and returns how far the spine may go on past it.
  int pass(int spot, int opposite, int length, std::array<int, 2>& nearest) {
    const Tooth tooth = teeth_.back();
    const int x = spots_[spot].x;
    const bool is_above = spots_[spot].y > spine_y_;
    const int leg = std::abs(spots_[spot].y - spine_y_);
    const bool is_on_last_side = tooth.leg != 0 && is_above == (tooth.leg > 0);
    int& nearest_on_side = nearest[is_above ? 1 : 0];
    if (!is_on_last_side && leg <= nearest_on_side) {
      try_leg(spot, opposite, length);
    }
    nearest_on_side = std::min(nearest_on_side, leg);
    if (is_on_last_side && leg < std::abs(tooth.leg)) {
      return x;
    }
    return leg < x - tooth.x ? x + leg : far_away;
  }

  // The first spot from `spot` on that lies between two rows, or -1 if there is none up to
  // `last_x`.
  // Those that it passes over lower `last_x` by the diamond rule, for a spine from `from_x`.
  [[nodiscard]] int next_within(int spot, int low, int high, int from_x, int& last_x) const {
    for (; spot < std::ssize(spots_) && spots_[spot].x <= last_x; ++spot) {
      const auto [x, y, pile] = spots_[spot];
      if (static_cast<unsigned>(y - low) <= static_cast<unsigned>(high - low)) {
        return spot;
      }
      const int aside = std::abs(y - spine_y_);
      last_x = std::min(last_x, aside < x - from_x ? x + aside : far_away);
    }
    return -1;
  }

  [[nodiscard]] int column_end(int spot) const {
    const int x = spots_[spot].x;
    while (spot < std::ssize(spots_) && spots_[spot].x == x) {
      ++spot;
    }
    return spot;
  }

  // In the rest of the column of `first`: the nearest spot below the spine, and the nearest on or
  // above it. Legs to any others would pass through these.
  [[nodiscard]] std::pair<int, int> around_spine(int first) const {
    int spot = first;
    const auto is_in_column = [&] {
      return spot < std::ssize(spots_) && spots_[spot].x == spots_[first].x;
    };
    while (is_in_column() && spots_[spot].y < spine_y_) {
      ++spot;
    }
    return {spot > first ? spot - 1 : -1, is_in_column() ? spot : -1};
  }

  [[nodiscard]] int reach_to_spine(const Spot& spot) const {
    return views_[(direction_ + (spot.y > spine_y_ ? 3 : 1)) % directions].reach[spot.pile];
  }

  // Whether `pile` may hang from the last junction by a path whose longest edge is `longest`.
  [[nodiscard]] bool passes_bottlenecks(int pile, int longest) const {
    for (auto tooth = teeth_.rbegin(); tooth != teeth_.rend(); ++tooth) {
      if (std::max(longest, std::abs(tooth->leg)) >= bottlenecks_.between(pile, tooth->pile)) {
        return false;
      }
      longest = std::max(longest, tooth->step);
    }
    return true;
  }

  // `opposite` is the spot that would make a cross with this one, or -1.
  void try_leg(int index, int opposite, int length) {
    const Spot& spot = spots_[index];
    const Tooth tooth{spot.pile, spot.x, spot.y - spine_y_, spot.x - teeth_.back().x};
    const int leg = std::abs(tooth.leg);
    if (teeth_.size() >= 2) {
      try_forks(index, length);
    }
    if (leg > reach_to_spine(spot) || !passes_bottlenecks(spot.pile, std::max(leg, tooth.step))) {
      return;
    }
    try_tip(index, length);
    length += tooth.step + leg;
    teeth_.push_back(tooth);
    if (teeth_.size() < most_piles_ && length <= rejoining_cost({}) + leg) {
      if (graph_ == nullptr) {
        extend(index, length);
      } else {
        const int target = node_for(index);
        links_.push_back(
            {target, spot.pile, -1, tooth.step + leg, turn_left({tooth.x, spine_y_}, direction_)});
      }
    }
    if (graph_ == nullptr && teeth_.size() == 2 && opposite >= 0) {
      try_cross(index, spots_[opposite], length);
    }
    teeth_.pop_back();
  }

  // Ends the comb at a pile on the spine, or around a corner.
  void try_tip(int index, int length) {
    const Spot& tip = spots_[index];
    const int edge = tip.x - teeth_.back().x + std::abs(tip.y - spine_y_);
    if (teeth_.size() >= 2 && passes_bottlenecks(tip.pile, edge)) {
      keep({tip.pile}, std::nullopt, length + edge);
    }
  }

  void try_cross(int index, const Spot& opposite, int length) {
    const int leg = spine_y_ - opposite.y;
    if (!passes_bottlenecks(opposite.pile, leg)) {
      return;
    }
    teeth_.push_back({opposite.pile, opposite.x, -leg, 0});
    for (int tip = index; tip < std::ssize(spots_) && spots_[tip].x - opposite.x < longest_edge_;
         ++tip) {
      if (spots_[tip].y == spine_y_) {
        try_tip(tip, length + leg);
        break;
      }
    }
    teeth_.pop_back();
  }

  // Ends the comb around a corner at spots_[index], with one more pile branching off forwards. By
  // the rectangle rule, that pile is in the first column that has any between the spine and the
  // tip.
  void try_forks(int index, int length) {
    const Spot& tip = spots_[index];
    const auto [low, high] = std::minmax(tip.y, spine_y_);
    const int step = tip.x - teeth_.back().x;
    if (!passes_bottlenecks(tip.pile, std::max(step + 1, (step + high - low + 1) / 2))) {
      return;
    }
    int last_x = tip.x + longest_edge_ - 1;
    for (int next = column_end(index); next < std::ssize(spots_) && spots_[next].x <= last_x;
         ++next) {
      const Spot& fork = spots_[next];
      if (fork.y <= low || fork.y >= high) {
        continue;
      }
      last_x = fork.x;
      const int corner = step + std::abs(fork.y - spine_y_);
      const int to_tip = std::abs(tip.y - fork.y);
      const int to_fork = fork.x - tip.x;
      if (to_tip <= reach_to_spine(tip) &&
          to_fork <= views_[(direction_ + 2) % directions].reach[fork.pile] &&
          std::max(to_tip, to_fork) < bottlenecks_.between(tip.pile, fork.pile) &&
          passes_bottlenecks(tip.pile, std::max(corner, to_tip)) &&
          passes_bottlenecks(fork.pile, std::max(corner, to_fork))) {
        keep({tip.pile, fork.pile}, Cell{tip.x, fork.y}, length + corner + to_tip + to_fork);
      }
    }
  }

  // Leaves the teeth's piles and `more` in members_.
  Length rejoining_cost(std::initializer_list<int> more) {
    members_.assign(more);
    for (const Tooth& tooth : teeth_) {
      members_.push_back(tooth.pile);
    }
    return bottlenecks_.spanning_length(members_);
  }

  void keep(std::initializer_list<int> ends, std::optional<Cell> fork, int length) {
    if (teeth_.size() + ends.size() > most_piles_ || length >= rejoining_cost(ends)) {
      return;
    }
    if (graph_ != nullptr) {
      links_.push_back({-1, *ends.begin(), fork ? *std::rbegin(ends) : -1,
                        length - length_after_first_leg(),
                        turn_left(fork.value_or(Cell()), direction_)});
      return;
    }
    FullTree& tree = trees_.emplace_back(FullTree{{}, {}, length});
    tree.piles.reserve(members_.size());
    tree.junctions.reserve(members_.size() - 2);
    for (const Tooth& tooth : teeth_) {
      tree.piles.push_back(tooth.pile);
      if (tooth.leg != 0) {
        tree.junctions.push_back(turn_left({tooth.x, spine_y_}, direction_));
      }
    }
    tree.piles.insert(tree.piles.end(), ends);
    if (fork) {
      tree.junctions.push_back(turn_left(*fork, direction_));
    }
    stored_ += members_.size();
  }

  const std::array<View, directions>& views_;
  int direction_;
  const std::vector<Spot>& spots_;
  const Bottlenecks& bottlenecks_;
  int longest_edge_;
  const Deadline& deadline_;

  int spine_y_ = 0;
  std::vector<Tooth> teeth_;
  std::vector<int> members_;
  std::vector<FullTree> trees_;
  std::size_t steps_ = 0;
  std::size_t most_piles_ = std::numeric_limits<std::size_t>::max();
  std::size_t stored_ = 0;
  std::size_t most_stored_ = 0;
  bool has_given_up_ = false;

  // While it grows a graph in place of trees: the present root's nodes, and the present node's
  // links.
  CombGraph* graph_ = nullptr;
  std::unordered_map<std::uint64_t, int> node_of_;
  std::vector<CombGraph::Link> links_;
};

}  // namespace

std::optional<CombGraph> grow_comb_graph(const std::vector<Cell>& piles,
                                         const Bottlenecks& bottlenecks, const Deadline& deadline) {
  const std::array<View, directions> views = views_of(piles);
  CombGraph graph;
  for (int direction = 0; direction < directions; ++direction) {
    if (!CombGrower(views, direction, bottlenecks, deadline).add_to(graph)) {
      return std::nullopt;
    }
  }
  return graph;
}

std::optional<std::vector<FullTree>> grow_hwang_trees(const std::vector<Cell>& piles,
                                                      const Bottlenecks& bottlenecks,
                                                      std::size_t most_piles,
                                                      std::size_t most_stored,
                                                      const Deadline& deadline) {
  const std::array<View, directions> views = views_of(piles);
  std::array<std::optional<std::vector<FullTree>>, directions> grown;
  fork_join(directions, [&](std::size_t direction) {
    grown[direction] = CombGrower(views, static_cast<int>(direction), bottlenecks, deadline)
                           .grow_all(most_piles, most_stored);
  });
  std::vector<FullTree> trees;
  for (auto& some : grown) {
    if (!some) {
      return std::nullopt;
    }
    std::ranges::move(*some, std::back_inserter(trees));
  }
  return shortest_of_each_set(std::move(trees));
}

}  // namespace leaf::solver
