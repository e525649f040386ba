#include "reference_solver/search/block_search.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf::solver {
namespace {

// With more edges open, the reductions would leave nearly the same block.
constexpr int open_percent_to_restart = 40;

// Most searches end within this much work for each vertex, or this much in all, and need no sweeps.
constexpr std::int64_t work_before_sweeps_per_vertex = 10'000;
constexpr std::int64_t least_work_before_sweeps = 1'000'000;
// Whichever of the sweeps and the rest has the better bound does this many times the other's work.
constexpr std::int64_t leader_share = 2;
// The two meet after each lap. Short laps leave a thread waiting, and long ones delay the news.
constexpr std::int64_t laps_per_doubling = 16;
constexpr std::int64_t longest_lap = 4'000'000;
// For the sweeps of all blocks together.
constexpr std::size_t sweep_bytes = 800'000'000;

}  // namespace

BlockSearch::BlockSearch(const Hypergraph& graph, Subtours hints, Role role,
                         const Deadline& deadline)
    : graph_(graph), role_(role), deadline_(deadline), neighbourhoods_(graph, deadline) {
  if (graph.vertex_count() <= most_tiny_vertices) {
    best_ = tiny_tree(graph);
    bound_ = best_.cost;
    return;
  }
  choices_.assign(graph.edge_count(), Choice::open);
  best_ =
      phase_.emplace<Unstarted>(Unstarted{GreedyTree(graph), std::move(hints)}).greedy.build({});
}

void BlockSearch::advance(Length cutoff, std::size_t open_blocks) {
  cutoff_ = std::min(cutoff_, cutoff);
  if (sweeps_ && !sweeps_->has_given_up()) {
    race_with_sweeps(sweep_bytes / open_blocks);
    return;
  }
  prove_and_improve();
  if (!sweeps_ && role_ == Role::main && this->cutoff() < unreachable &&
      graph_.vertex_count() <= SweepSearch::most_vertices &&
      work() > std::max(least_work_before_sweeps,
                        work_before_sweeps_per_vertex * graph_.vertex_count())) {
    sweeps_.emplace(graph_, root_->relaxation().binding_sets(), deadline_);
    proof_allowance_ = work() + neighbourhoods_.work();
  }
}

void BlockSearch::race_with_sweeps(std::size_t most_bytes) {
  const std::int64_t lap = std::min(proof_allowance_ / laps_per_doubling, longest_lap);
  const bool do_sweeps_lead = sweeps_->bound() >= bound_ || sweeps_->bound() == 0;
  proof_allowance_ += lap;
  sweep_allowance_ += do_sweeps_lead ? lap * leader_share : lap / leader_share;
  // The sweeps get copies, as the proof may be changing both.
  Selection swept = best_;
  const Choices choices = choices_;
  const auto sweep = [&] {
    while (sweeps_->work() < sweep_allowance_ && !sweeps_->has_given_up() &&
           sweeps_->bound() < std::min(cutoff_, swept.cost) && !deadline_.has_passed()) {
      sweeps_->advance(choices, cutoff_, most_bytes, swept);
    }
  };
  const auto prove_on = [&] {
    while (work() + neighbourhoods_.work() < proof_allowance_ && bound_ < cutoff() &&
           !deadline_.has_passed()) {
      prove_and_improve();
    }
  };
  parallel_invoke(sweep, prove_on);
  best_.keep_better(std::move(swept));
  raise_bound(sweeps_->bound());
}

void BlockSearch::prove_and_improve() {
  if (role_ != Role::main || !root_ || !best_.exists() || !neighbourhoods_.is_due(work())) {
    prove();
    return;
  }
  // The windows get copies, as the proof may be changing both.
  Selection improved = best_;
  const std::vector<double> values = root_->relaxation().last().values;
  parallel_invoke([&] { prove(); }, [&] { neighbourhoods_.improve(improved, values); });
  if (improved.cost <= best_.cost) {
    best_ = std::move(improved);
  }
}

void BlockSearch::prove() {
  std::visit([&](auto& phase) { step(phase); }, phase_);
}

void BlockSearch::step(Unstarted& phase) {
  root_.emplace(graph_, std::move(phase.greedy), phase.hints, cutoff(), role_, deadline_);
  step(phase_.emplace<Cutting>());
}

void BlockSearch::step(Cutting& /*phase*/) {
  if (deadline_.has_passed()) {
    return;
  }
  if (root_->is_finished()) {
    step(phase_.emplace<Branching>(Branching{new_tree(), false}));
  } else if (role_ == Role::main && best_.exists() && root_->is_slow(cutoff())) {
    step(phase_.emplace<Racing>(Racing{new_tree(), root_->work()}));
  } else {
    root_->advance(choices_, cutoff_, best_);
    raise_bound(root_->bound().whole());
  }
}

void BlockSearch::step(Racing& phase) {
  if (deadline_.has_passed()) {
    return;
  }
  decide_edges();
  // Branching keeps pace with the root.
  const std::int64_t allowance = root_->work() - phase.root_work_at_start;
  BranchTree& tree = phase.tree;
  Selection branched = best_;
  const auto branch = [&] {
    while (tree.work() <= allowance && tree.bound() < std::min(cutoff_, branched.cost) &&
           !deadline_.has_passed()) {
      tree.advance(choices_, cutoff_, branched);
    }
  };
  parallel_invoke([&] { root_->advance(choices_, cutoff_, best_); }, branch);
  best_.keep_better(std::move(branched));
  raise_bound(std::max(tree.bound(), root_->bound().whole()));
  if (root_->is_finished()) {
    phase_.emplace<Branching>(Branching{std::move(tree), true});
  }
}

// Starting afresh costs about as much as the root did, so branching has that long to finish. A
// tree that began on an unfinished root then starts again in any case.
void BlockSearch::step(Branching& phase) {
  decide_edges();
  const bool is_mostly_decided = std::ranges::count(choices_, Choice::open) * 100 <=
                                 graph_.edge_count() * open_percent_to_restart;
  if (phase.tree.work() < root_->work() || !(is_mostly_decided || phase.began_on_unfinished_root)) {
    phase.tree.advance(choices_, cutoff_, best_);
    raise_bound(phase.tree.bound());
    return;
  }
  past_work_ += phase.tree.work();
  if (is_mostly_decided) {
    step(phase_.emplace<Remainder>(Remainder{std::make_unique<SplitSearch>(
        graph_, choices_, root_->relaxation().binding_sets(),
        role_ == Role::neighbourhood ? role_ : Role::remainder, deadline_)}));
  } else {
    step(phase_.emplace<Branching>(Branching{new_tree(), false}));
  }
}

void BlockSearch::step(Remainder& phase) {
  SplitSearch& search = *phase.search;
  if (!search.is_finished(cutoff())) {
    search.advance(cutoff());
  }
  if (search.best_cost() < best_.cost) {
    best_ = search.best();
  }
  raise_bound(search.bound());
}

void BlockSearch::decide_edges() {
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open) {
      choices_[edge] = root_->bound().implied_choice(edge, cutoff());
    }
  }
}

// Edges are decided on the assumption that a tree beats the cutoff, so no bound may exceed it.
void BlockSearch::raise_bound(Length bound) {
  bound_ = std::max(bound_, std::min(bound, cutoff()));
}

BranchTree BlockSearch::new_tree() const { return {graph_, root_->relaxation(), deadline_}; }

const BranchTree* BlockSearch::tree() const {
  if (const auto* racing = std::get_if<Racing>(&phase_)) {
    return &racing->tree;
  }
  const auto* branching = std::get_if<Branching>(&phase_);
  return branching == nullptr ? nullptr : &branching->tree;
}

std::int64_t BlockSearch::work() const {
  const auto* remainder = std::get_if<Remainder>(&phase_);
  return (root_ ? root_->work() : 0) + past_work_ + (tree() == nullptr ? 0 : tree()->work()) +
         (remainder == nullptr ? 0 : remainder->search->work());
}

}  // namespace leaf::solver
