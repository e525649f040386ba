#include "reference_solver/search/root.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/large_neighbourhood_search.hpp"

namespace leaf::solver {
namespace {

// The root ends after this many rounds in a row that each raise the bound by less than
// least_round_rise lattice steps. A neighbourhood proves nothing, so it gives up sooner.
constexpr int most_stalled_rounds = 12;
constexpr int most_stalled_rounds_in_neighbourhood = 5;
constexpr double least_round_rise = 0.003;
// Parity cuts start once a round moves the bound by less than this share of it. Before that, the
// next subtour constraints would make them useless.
constexpr double settled_share = 2e-4;
// A backstop for a bound that creeps and never stalls.
constexpr int most_cut_rounds = 400;
// One round of cuts changes the solution too little to be worth rounding again.
constexpr int cut_rounds_per_rounding = 5;
// Cuts are slow if the last few rounds together closed less than this share of the gap: at that
// pace, some forty more would be needed.
constexpr int paced_rounds = 4;
constexpr double slow_share = 0.1;

}  // namespace

Root::Root(const Hypergraph& graph, GreedyTree greedy, const Subtours& hints, Length cutoff,
           Role role, const Deadline& deadline)
    : graph_(graph),
      greedy_(std::move(greedy)),
      role_(role),
      deadline_(deadline),
      relaxation_(graph, hints, cutoff, deadline) {}

void Root::advance(const Choices& choices, Length cutoff, Selection& best) {
  const Relaxed& relaxed = relaxation_.solve(choices, std::min(cutoff, best.cost));
  best.keep_better(greedy_.build(relaxed.values));
  cutoff = std::min(cutoff, best.cost);
  if (relaxed.bound.whole() >= cutoff || deadline_.has_passed()) {
    return;
  }
  const double rise = relaxed.bound.approximate() - estimates_.back();
  estimates_.push_back(estimates_.back() + std::max(rise, 0.0));
  stalled_rounds_ = rise > least_round_rise ? 0 : stalled_rounds_ + 1;
  const bool has_settled = cut_rounds_ > 0 || std::abs(rise) < settled_share * estimates_.back();
  const bool is_time_to_round = has_settled && cut_rounds_ % cut_rounds_per_rounding == 0;
  const auto round_off = [&] {
    if (role_ != Role::neighbourhood) {
      best.keep_better(
          LargeNeighbourhoodSearch(graph_, deadline_).round_off(relaxed.values, choices, cutoff));
    }
  };
  if (is_time_to_round) {
    parallel_invoke([&] { is_finished_ = !grow(has_settled); }, round_off);
  } else if (!grow(has_settled)) {
    is_finished_ = true;
    round_off();
  }
}

// False if the root is as tight as it is worth making it.
bool Root::grow(bool has_settled) {
  if (stalled_rounds_ >=
      (role_ == Role::neighbourhood ? most_stalled_rounds_in_neighbourhood : most_stalled_rounds)) {
    return false;
  }
  const bool may_cut = cut_rounds_ < most_cut_rounds;
  Relaxation::Growth growth = relaxation_.tighten_and_cut(may_cut && has_settled);
  if (may_cut && !has_settled && !growth.has_rows_or_columns) {
    growth = relaxation_.tighten_and_cut(true);
  }
  cut_rounds_ += growth.has_cuts ? 1 : 0;
  return growth.has_rows_or_columns || growth.has_cuts;
}

bool Root::is_slow(Length cutoff) const {
  const double gap = static_cast<double>(cutoff - 1) - estimates_.back();
  return cut_rounds_ >= paced_rounds &&
         estimates_.back() - estimates_.rbegin()[paced_rounds] < slow_share * gap;
}

}  // namespace leaf::solver
