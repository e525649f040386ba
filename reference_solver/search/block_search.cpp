#include "reference_solver/search/block_search.hpp"

#include <algorithm>
#include <limits>

#include "reference_solver/selection/narrow_tree.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/shared_work.hpp"

namespace leaf {
namespace {

constexpr int open_percent_to_restart = 40;

// A step of the dynamic program takes about as long as this much work on the relaxation.
constexpr std::int64_t work_per_step = 2;
constexpr std::int64_t most_narrow_steps = 40'000'000;

}  // namespace

BlockSearch::BlockSearch(const Hypergraph& graph, Subtours hints, Role role,
                         const Deadline& deadline)
    : graph_(graph),
      hints_(std::move(hints)),
      role_(role),
      deadline_(deadline),
      scouts_(graph, deadline) {
  if (graph.vertex_count() <= most_tiny_vertices) {
    best_ = tiny_tree(graph);
    bound_ = best_.cost;
    return;
  }
  choices_.assign(graph.edge_count(), Choice::open);
  best_ = greedy_.emplace(graph).build({});
}

void BlockSearch::advance(Length cutoff) {
  cutoff_ = std::min(cutoff_, cutoff);
  if (role_ != Role::main || !root_ || !best_.exists() || !scouts_.is_due(work())) {
    prove();
    return;
  }
  // The scouts get copies, as the proof may be changing both.
  Selection scouted = best_;
  const std::vector<double> values = root_->relaxation().last().values;
  side_by_side([&] { prove(); }, [&] { scouts_.improve(scouted, values); });
  if (scouted.cost <= best_.cost) {
    best_ = std::move(scouted);
  }
}

void BlockSearch::prove() {
  if (role_ != Role::scout && tree_ && branching_work() > next_narrow_work_) {
    try_as_narrow();
  } else if (!root_ || !root_->is_finished()) {
    tighten_root();
  } else {
    close_gap();
  }
}

std::int64_t BlockSearch::branching_work() const {
  return past_work_ + (tree_ ? tree_->work() : 0);
}

std::int64_t BlockSearch::work() const {
  return (root_ ? root_->work() : 0) + branching_work() + (remainder_ ? remainder_->work() : 0);
}

// Edges are decided on the assumption that a tree beats the cutoff, so no bound may exceed it.
void BlockSearch::raise_bound(Length bound) {
  bound_ = std::max(bound_, std::min(bound, cutoff()));
}

void BlockSearch::tighten_root() {
  if (!root_) {
    root_.emplace(graph_, *greedy_, std::exchange(hints_, {}), cutoff(), role_, deadline_);
  }
  if (deadline_.has_passed()) {
    return;
  }
  if (!tree_ && role_ == Role::main && best_.exists() && root_->is_slow(cutoff())) {
    tree_.emplace(graph_, root_->relaxation(), deadline_);
    race_start_ = root_->work();
  }
  if (tree_) {
    race();
  } else {
    root_->advance(choices_, cutoff_, best_);
  }
  raise_bound(root_->bound().whole());
}

// Branching keeps pace with the root.
void BlockSearch::race() {
  decide_edges();
  const std::int64_t allowance = root_->work() - race_start_;
  Selection branched = best_;
  const auto branch = [&] {
    while (tree_->work() <= allowance && tree_->bound() < std::min(cutoff_, branched.cost) &&
           !deadline_.has_passed()) {
      tree_->advance(choices_, cutoff_, branched);
    }
  };
  side_by_side([&] { root_->advance(choices_, cutoff_, best_); }, branch);
  best_.keep_better(std::move(branched));
  raise_bound(tree_->bound());
}

// Each try may take as long as the branching so far, and the next comes after four times that.
void BlockSearch::try_as_narrow() {
  const std::int64_t steps = branching_work() / work_per_step;
  next_narrow_work_ =
      steps < most_narrow_steps ? 4 * branching_work() : std::numeric_limits<std::int64_t>::max();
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

// Starting afresh costs about as much as the root did, so branching has that long to finish. A
// tree that began on an unfinished root starts again in any case.
void BlockSearch::restart_if_due() {
  const bool is_mostly_decided = std::ranges::count(choices_, Choice::open) * 100 <=
                                 graph_.edge_count() * open_percent_to_restart;
  if (tree_ && tree_->work() >= root_->work() && (is_mostly_decided || race_start_ > 0)) {
    past_work_ += tree_->work();
    race_start_ = 0;
    tree_.reset();
    if (is_mostly_decided) {
      remainder_ =
          std::make_unique<SplitSearch>(graph_, choices_, root_->relaxation().binding_sets(),
                                        role_ == Role::scout ? role_ : Role::remainder, deadline_);
    }
  }
}

void BlockSearch::close_gap() {
  if (!remainder_) {
    decide_edges();
    restart_if_due();
  }
  if (!remainder_ && !tree_) {
    tree_.emplace(graph_, root_->relaxation(), deadline_);
  }
  if (tree_) {
    tree_->advance(choices_, cutoff_, best_);
    raise_bound(tree_->bound());
    return;
  }
  if (!remainder_->is_finished(cutoff())) {
    remainder_->advance(cutoff());
  }
  if (remainder_->best_cost() < best_.cost) {
    best_ = remainder_->best();
  }
  raise_bound(remainder_->bound());
}

}  // namespace leaf
