#include "reference_solver/search/root.hpp"

#include <algorithm>
#include <cmath>

#include "reference_solver/search/scouts.hpp"
#include "reference_solver/shared_work.hpp"

namespace leaf {
namespace {

// The root ends after this many rounds in a row that each raise the bound by less than
// least_round_rise.
constexpr int most_stalled_rounds = 12;
constexpr int most_stalled_rounds_of_scouts = 5;
constexpr double least_round_rise = 0.003;
// Parity cuts start once a round moves the bound by less than this share of it.
constexpr double settled_share = 2e-4;
constexpr int most_cut_rounds = 400;
constexpr int cut_rounds_per_rounding = 5;
// Cuts are slow if the last few rounds together closed less than this share of the gap.
constexpr int paced_rounds = 4;
constexpr double slow_share = 0.1;

}  // namespace

Root::Root(const Hypergraph& graph, const GreedyTree& greedy, const Subtours& hints, Length cutoff,
           Role role, const Deadline& deadline)
    : graph_(graph),
      greedy_(greedy),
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
    if (role_ != Role::scout) {
      best.keep_better(Scouts(graph_, deadline_).round_off(relaxed.values, choices, cutoff));
    }
  };
  if (is_time_to_round) {
    side_by_side([&] { is_finished_ = !grow(has_settled); }, round_off);
  } else if (!grow(has_settled)) {
    is_finished_ = true;
    round_off();
  }
}

// False if the root is as tight as it is worth making it.
bool Root::grow(bool has_settled) {
  if (stalled_rounds_ >=
      (role_ == Role::scout ? most_stalled_rounds_of_scouts : most_stalled_rounds)) {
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

}  // namespace leaf
