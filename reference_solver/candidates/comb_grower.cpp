#include "reference_solver/candidates/comb_grower.hpp"

#include <algorithm>

namespace leaf::solver {
namespace {

// Reading the clock costs more than a step does.
constexpr std::size_t steps_between_clocks = 256;

}  // namespace

CombGrower::CombGrower(const std::array<View, directions>& views, int direction,
                       const Bottlenecks& bottlenecks, std::size_t most_piles,
                       const Deadline& deadline)
    : views_(views),
      direction_(direction),
      spots_(views[direction].spots),
      bottlenecks_(bottlenecks),
      longest_edge_(bottlenecks.tree().back().length),
      most_piles_(most_piles),
      deadline_(deadline) {}

void CombGrower::start_at(int root) {
  spine_y_ = spots_[root].y;
  teeth_ = {{spots_[root].pile, spots_[root].x, 0, 0}};
}

void CombGrower::extend(int last, int length) {
  if (++steps_ % steps_between_clocks == 0 && deadline_.has_passed()) {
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
int CombGrower::pass(int spot, int opposite, int length, std::array<int, 2>& nearest) {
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
// `last_x`. Those that it passes over lower `last_x` by the diamond rule, for a spine from
// `from_x`.
int CombGrower::next_within(int spot, int low, int high, int from_x, int& last_x) const {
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

int CombGrower::column_end(int spot) const {
  const int x = spots_[spot].x;
  while (spot < std::ssize(spots_) && spots_[spot].x == x) {
    ++spot;
  }
  return spot;
}

// In the rest of the column of `first`: the nearest spot below the spine, and the nearest on or
// above it. Legs to any others would pass through these.
std::pair<int, int> CombGrower::around_spine(int first) const {
  int spot = first;
  const auto is_in_column = [&] {
    return spot < std::ssize(spots_) && spots_[spot].x == spots_[first].x;
  };
  while (is_in_column() && spots_[spot].y < spine_y_) {
    ++spot;
  }
  return {spot > first ? spot - 1 : -1, is_in_column() ? spot : -1};
}

int CombGrower::reach_to_spine(const Spot& spot) const {
  return views_[(direction_ + (spot.y > spine_y_ ? 3 : 1)) % directions].reach[spot.pile];
}

// Whether `pile` may hang from the last junction by a path whose longest edge is `longest`.
bool CombGrower::passes_bottlenecks(int pile, int longest) const {
  for (auto tooth = teeth_.rbegin(); tooth != teeth_.rend(); ++tooth) {
    if (std::max(longest, std::abs(tooth->leg)) >= bottlenecks_.between(pile, tooth->pile)) {
      return false;
    }
    longest = std::max(longest, tooth->step);
  }
  return true;
}

// `opposite` is the spot that would make a cross with this one, or -1.
void CombGrower::try_leg(int index, int opposite, int length) {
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
    on_tooth(index, length);
  }
  if (teeth_.size() == 2 && opposite >= 0) {
    try_cross(index, spots_[opposite], length);
  }
  teeth_.pop_back();
}

// Ends the comb at a pile on the spine, or around a corner.
void CombGrower::try_tip(int index, int length) {
  const Spot& tip = spots_[index];
  const int edge = tip.x - teeth_.back().x + std::abs(tip.y - spine_y_);
  if (teeth_.size() >= 2 && passes_bottlenecks(tip.pile, edge)) {
    try_ends({tip.pile}, std::nullopt, length + edge);
  }
}

void CombGrower::try_cross(int index, const Spot& opposite, int length) {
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
void CombGrower::try_forks(int index, int length) {
  const Spot& tip = spots_[index];
  const auto [low, high] = std::minmax(tip.y, spine_y_);
  const int step = tip.x - teeth_.back().x;
  if (high - low < 2 ||
      !passes_bottlenecks(tip.pile, std::max(step + 1, (step + high - low + 1) / 2))) {
    return;
  }
  int last_x = tip.x + longest_edge_ - 1;
  for (int next = column_end(index); next < std::ssize(spots_) && spots_[next].x <= last_x;
       ++next) {
    const Spot& fork = spots_[next];
    if (fork.y <= low || fork.y >= high) {
      // It would be in the diamond of any edge that goes further.
      const int aside = std::max(fork.y - low, high - fork.y);
      last_x = std::min(last_x, aside < fork.x - tip.x ? fork.x + aside : far_away);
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
      try_ends({tip.pile, fork.pile}, turn_left({tip.x, fork.y}, direction_),
               length + corner + to_tip + to_fork);
    }
  }
}

// For the teeth's piles and `more`.
Length CombGrower::rejoining_cost(std::initializer_list<int> more) {
  members_.assign(more);
  for (const Tooth& tooth : teeth_) {
    members_.push_back(tooth.pile);
  }
  return bottlenecks_.spanning_length(members_);
}

void CombGrower::try_ends(std::initializer_list<int> ends, std::optional<Cell> fork, int length) {
  if (teeth_.size() + ends.size() <= most_piles_ && length < rejoining_cost(ends)) {
    on_comb(ends, fork, length);
  }
}

}  // namespace leaf::solver
