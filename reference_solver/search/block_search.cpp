#include "reference_solver/search/block_search.hpp"

#include <algorithm>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {

BlockSearch::BlockSearch(const Hypergraph& graph, Subtours hints, Role role, const Context& context)
    : graph_(graph),
      role_(role),
      context_(context),
      search_(graph, std::move(hints), role, context) {}

void BlockSearch::advance(Length cutoff, std::size_t open_blocks) {
  search_.proof().lower_cutoff(cutoff);
  if (sweeps_ && !sweeps_->has_given_up()) {
    run_lap(*sweeps_, context_.tuning.sweep_bytes / open_blocks);
    return;
  }
  search_.advance();
  if (!sweeps_ && are_sweeps_due()) {
    sweeps_.emplace(graph_, search_.proof().relaxation()->binding_sets(), context_);
    search_allowance_ = search_.work();
  }
}

bool BlockSearch::are_sweeps_due() const {
  const Tuning& tuning = context_.tuning;
  return role_ == Role::main && search_.proof().cutoff() < unreachable &&
         graph_.vertex_count() <= tuning.most_swept_vertices &&
         work() > tuning.work_before_sweeps.of(graph_.vertex_count());
}

std::int64_t BlockSearch::shares_for(const SweepSearch& sweeps) {
  const Tuning& tuning = context_.tuning;
  const BranchAndCut& proof = search_.proof();
  const bool do_sweeps_lead = sweeps.bound() >= proof.bound() || sweeps.bound() == 0;
  laps_led_ = do_sweeps_lead ? laps_led_ + 1 : 0;
  const bool are_likelier = graph_.vertex_count() <= tuning.most_vertices_for_more_shares &&
                            proof.cutoff() - proof.bound() > 1 &&
                            (do_sweeps_lead || !sweeps.has_chosen_order());
  return std::min(
      (are_likelier ? tuning.sweep_shares_in_wide_gap : 1) + laps_led_ / tuning.laps_per_share,
      tuning.most_sweep_shares);
}

void BlockSearch::run_lap(SweepSearch& sweeps, std::size_t most_bytes) {
  const Tuning& tuning = context_.tuning;
  BranchAndCut& proof = search_.proof();
  const std::int64_t lap =
      std::min(search_allowance_ / tuning.laps_per_doubling, tuning.longest_lap);
  search_allowance_ += lap;
  sweep_allowance_ += lap * shares_for(sweeps);
  // The sweeps get copies, as the proof may be changing these.
  const Length cutoff = proof.cutoff();
  const Choices choices = proof.choices();
  Selection swept;
  const auto sweep = [&] {
    while (sweeps.work() < sweep_allowance_ && !sweeps.has_given_up() &&
           sweeps.bound() < std::min(cutoff, swept.cost) && !context_.deadline.has_passed()) {
      sweeps.advance(choices, cutoff, most_bytes, swept);
    }
  };
  const auto search = [&] {
    while (search_.work() < search_allowance_ && proof.bound() < proof.cutoff() &&
           !context_.deadline.has_passed()) {
      search_.advance();
    }
  };
  parallel_invoke(sweep, search);
  proof.offer(std::move(swept));
  proof.raise_bound(sweeps.bound());
  if (proof.bound() >= proof.cutoff()) {
    sweeps.give_up();
  }
}

}  // namespace leaf::solver
