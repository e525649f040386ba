#include "reference_solver/search/root.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/large_neighbourhood_search.hpp"

namespace leaf::solver {

Root::Root(const Hypergraph& graph, GreedyTree greedy, const Subtours& hints, Length cutoff,
           Role role, const Context& context)
    : graph_(graph),
      greedy_(std::move(greedy)),
      role_(role),
      context_(context),
      relaxation_(graph, hints, cutoff, context.deadline) {}

void Root::advance(const Choices& choices, Length cutoff, Selection& best) {
  const Relaxed& relaxed = relaxation_.solve(choices, std::min(cutoff, best.cost));
  if (Selection tree = greedy_.build(relaxed.values);
      context_.takes_tree(tree.cost, relaxed.bound.whole())) {
    best.keep_better(std::move(tree));
  }
  cutoff = std::min(cutoff, best.cost);
  if (relaxed.bound.whole() >= cutoff || context_.deadline.has_passed()) {
    return;
  }
  const double rise = relaxed.bound.approximate() - estimates_.back();
  estimates_.push_back(estimates_.back() + std::max(rise, 0.0));
  stalled_rounds_ = rise > context_.tuning.least_round_rise ? 0 : stalled_rounds_ + 1;
  const bool has_settled =
      cut_rounds_ > 0 || std::abs(rise) < context_.tuning.settled_share * estimates_.back();
  const bool is_time_to_round =
      has_settled && cut_rounds_ % context_.tuning.cut_rounds_per_rounding == 0;
  const auto round_off = [&] {
    if (role_ != Role::neighbourhood && context_.tuning.takes_unproven_trees) {
      best.keep_better(
          LargeNeighbourhoodSearch(graph_, context_).round_off(relaxed.values, choices, cutoff));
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
  if (stalled_rounds_ >= (role_ == Role::neighbourhood
                              ? context_.tuning.most_stalled_rounds_in_neighbourhood
                              : context_.tuning.most_stalled_rounds)) {
    return false;
  }
  const bool may_cut = cut_rounds_ < context_.tuning.most_cut_rounds;
  Relaxation::Growth growth = relaxation_.tighten_and_cut(may_cut && has_settled);
  if (may_cut && !has_settled && !growth.has_rows_or_columns) {
    growth = relaxation_.tighten_and_cut(true);
  }
  cut_rounds_ += growth.has_cuts ? 1 : 0;
  return growth.has_rows_or_columns || growth.has_cuts;
}

bool Root::is_slow(Length cutoff) const {
  const double gap = static_cast<double>(cutoff - 1) - estimates_.back();
  return cut_rounds_ >= context_.tuning.paced_rounds &&
         estimates_.back() - estimates_.rbegin()[context_.tuning.paced_rounds] <
             context_.tuning.slow_share * gap;
}

}  // namespace leaf::solver
