#include "reference_solver/search/block_search.hpp"

#include <algorithm>
#include <limits>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/selection/narrow_tree.hpp"
#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf::solver {
namespace {

// With more edges open, the reductions would leave nearly the same block.
constexpr int open_percent_to_restart = 40;

// A step of the dynamic program takes about as long as this much work on the relaxation.
constexpr std::int64_t work_per_step = 2;
// Most trees close within this much work, and never need the dynamic program.
constexpr std::int64_t work_before_narrow = 1'000'000;
// Each try may take as long as the branching so far. Spacing them by this factor keeps the failed
// ones to a fixed share of the time.
constexpr std::int64_t narrow_spacing = 4;
// Some seconds' worth. A graph that needs more is not narrow.
constexpr std::int64_t most_narrow_steps = 40'000'000;

}  // namespace

BlockSearch::BlockSearch(const Hypergraph& graph, Subtours hints, Role role,
                         const Deadline& deadline)
    : graph_(graph),
      role_(role),
      deadline_(deadline),
      neighbourhoods_(graph, deadline),
      next_narrow_work_(work_before_narrow) {
  if (graph.vertex_count() <= most_tiny_vertices) {
    best_ = tiny_tree(graph);
    bound_ = best_.cost;
    return;
  }
  choices_.assign(graph.edge_count(), Choice::open);
  best_ =
      phase_.emplace<Unstarted>(Unstarted{GreedyTree(graph), std::move(hints)}).greedy.build({});
}

void BlockSearch::advance(Length cutoff) {
  cutoff_ = std::min(cutoff_, cutoff);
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
  if (role_ != Role::neighbourhood && tree() != nullptr && branching_work() > next_narrow_work_) {
    try_as_narrow();
  } else {
    std::visit([&](auto& phase) { step(phase); }, phase_);
  }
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

void BlockSearch::try_as_narrow() {
  const std::int64_t steps = branching_work() / work_per_step;
  next_narrow_work_ = steps < most_narrow_steps ? narrow_spacing * branching_work()
                                                : std::numeric_limits<std::int64_t>::max();
  if (const std::optional<Selection> tree =
          narrow_tree(graph_, choices_, std::min(steps, most_narrow_steps), deadline_)) {
    best_.keep_better(*tree);
    raise_bound(tree->cost);
  }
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

std::int64_t BlockSearch::branching_work() const {
  return past_work_ + (tree() == nullptr ? 0 : tree()->work());
}

std::int64_t BlockSearch::work() const {
  const auto* remainder = std::get_if<Remainder>(&phase_);
  return (root_ ? root_->work() : 0) + branching_work() +
         (remainder == nullptr ? 0 : remainder->search->work());
}

}  // namespace leaf::solver
