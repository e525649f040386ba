#include "reference_solver/search/branch_and_cut.hpp"

#include <algorithm>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf::solver {

BranchAndCut::BranchAndCut(const Hypergraph& graph, Subtours hints, Role role,
                           const Context& context)
    : graph_(graph), role_(role), context_(context) {
  if (graph.vertex_count() <= most_tiny_vertices) {
    best_ = tiny_tree(graph);
    bound_ = best_.cost;
    return;
  }
  choices_.assign(graph.edge_count(), Choice::open);
  best_ =
      phase_.emplace<Unstarted>(Unstarted{GreedyTree(graph), std::move(hints)}).greedy.build({});
}

void BranchAndCut::offer(Selection tree) {
  if (tree.cost <= best_.cost) {
    best_ = std::move(tree);
  }
}

void BranchAndCut::advance() {
  std::visit([&](auto& phase) { step(phase); }, phase_);
}

void BranchAndCut::step(Unstarted& phase) {
  root_.emplace(graph_, std::move(phase.greedy), phase.hints, cutoff(), role_, context_);
  step(phase_.emplace<Cutting>());
}

void BranchAndCut::step(Cutting& /*phase*/) {
  if (context_.deadline.has_passed()) {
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

void BranchAndCut::step(Racing& phase) {
  if (context_.deadline.has_passed()) {
    return;
  }
  decide_edges();
  // Branching keeps pace with the root.
  const std::int64_t allowance = root_->work() - phase.root_work_at_start;
  BranchTree& tree = phase.tree;
  Selection branched = best_;
  const auto branch = [&] {
    while (tree.work() <= allowance && tree.bound() < std::min(cutoff_, branched.cost) &&
           !context_.deadline.has_passed()) {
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
void BranchAndCut::step(Branching& phase) {
  decide_edges();
  const bool is_mostly_decided = std::ranges::count(choices_, Choice::open) * 100 <=
                                 graph_.edge_count() * context_.tuning.open_percent_to_restart;
  if (phase.tree.work() < root_->work() || !(is_mostly_decided || phase.began_on_unfinished_root)) {
    phase.tree.advance(choices_, cutoff_, best_);
    raise_bound(phase.tree.bound());
    return;
  }
  past_work_ += phase.tree.work();
  if (is_mostly_decided) {
    step(phase_.emplace<Remainder>(Remainder{std::make_unique<SplitSearch>(
        graph_, choices_, root_->relaxation().binding_sets(),
        role_ == Role::neighbourhood ? role_ : Role::remainder, context_)}));
  } else {
    step(phase_.emplace<Branching>(Branching{new_tree(), false}));
  }
}

void BranchAndCut::step(Remainder& phase) {
  SplitSearch& search = *phase.search;
  if (!search.is_finished(cutoff())) {
    search.advance(cutoff());
  }
  if (search.best_cost() < best_.cost) {
    best_ = search.best();
  }
  raise_bound(search.bound());
}

void BranchAndCut::decide_edges() {
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open) {
      choices_[edge] = root_->bound().implied_choice(edge, cutoff());
    }
  }
}

// Edges are decided on the assumption that a tree beats the cutoff, so no bound may exceed it.
void BranchAndCut::raise_bound(Length bound) {
  bound_ = std::max(bound_, std::min(bound, cutoff()));
}

BranchTree BranchAndCut::new_tree() const { return {graph_, root_->relaxation(), context_}; }

const BranchTree* BranchAndCut::tree() const {
  if (const auto* racing = std::get_if<Racing>(&phase_)) {
    return &racing->tree;
  }
  const auto* branching = std::get_if<Branching>(&phase_);
  return branching == nullptr ? nullptr : &branching->tree;
}

std::int64_t BranchAndCut::work() const {
  const auto* remainder = std::get_if<Remainder>(&phase_);
  return (root_ ? root_->work() : 0) + past_work_ + (tree() == nullptr ? 0 : tree()->work()) +
         (remainder == nullptr ? 0 : remainder->search->work());
}

}  // namespace leaf::solver
