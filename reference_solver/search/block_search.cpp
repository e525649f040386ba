#include "reference_solver/search/block_search.hpp"

#include <algorithm>
#include <limits>

#include "reference_solver/selection/narrow_tree.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/shared_work.hpp"

namespace leaf {
namespace {

constexpr int most_stalled_rounds = 12;
constexpr int most_stalled_rounds_of_scouts = 5;
constexpr int most_cut_rounds = 400;
constexpr int cut_rounds_per_rounding = 5;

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
  if (stage_ == Stage::cutting || stage_ == Stage::cutting_on) {
    tighten_root();
    return;
  }
  // The scouts have a tree of their own, as the proof may be changing this one.
  const bool are_scouts_due = role_ == Role::main && best_.exists() && scouts_.is_due(work());
  Selection scouted = are_scouts_due ? best_ : Selection{};
  const auto prove = [&] {
    if (role_ != Role::scout && tree_ && tree_->work() > next_narrow_work_) {
      try_as_narrow();
    } else {
      close_gap();
    }
  };
  if (are_scouts_due) {
    side_by_side(prove, [&] { scouts_.improve(scouted, root_->last()); });
  } else
    prove();
  if (scouted.exists() && scouted.cost <= best_.cost) {
    best_ = std::move(scouted);
  }
}

std::int64_t BlockSearch::work() const {
  return past_work_ + (root_ ? root_->program().work() : 0) + (tree_ ? tree_->work() : 0) +
         (remainder_ ? remainder_->work() : 0);
}

// Edges are decided on the assumption that a tree beats the cutoff, so no bound may exceed it.
void BlockSearch::raise_bound(Length bound) {
  bound_ = std::max(bound_, std::min(bound, cutoff()));
}

void BlockSearch::tighten_root() {
  if (!root_) {
    root_.emplace(graph_, std::exchange(hints_, {}), cutoff(), deadline_);
  }
  if (deadline_.has_passed()) {
    return;
  }
  const Relaxed& relaxed = root_->solve(choices_, cutoff());
  best_.keep_better(greedy_->build(relaxed.values));
  raise_bound(relaxed.bound.whole());
  if (bound_ >= cutoff() || deadline_.has_passed()) {
    return;
  }
  progress_.record(relaxed.bound.approximate());
  const bool is_slow = role_ == Role::main && stage_ == Stage::cutting && best_.exists() &&
                       progress_.is_slow(static_cast<double>(cutoff() - 1));
  const bool is_time_to_round =
      progress_.has_settled() && progress_.cut_rounds() % cut_rounds_per_rounding == 0;
  const auto round_off = [&] {
    if (role_ != Role::scout) {
      best_.keep_better(scouts_.round_off(relaxed.values, choices_, cutoff()));
    }
  };
  bool has_grown = false;
  const auto grow = [&] { has_grown = !has_stalled() && !is_slow && grow_root(); };
  if (is_time_to_round) {
    side_by_side(grow, round_off);
  } else {
    grow();
  }
  if (!has_grown) {
    stage_ = is_slow && !has_stalled() ? Stage::trying_branches : Stage::closing;
    if (!is_time_to_round) {
      round_off();
    }
  }
}

bool BlockSearch::has_stalled() const {
  return progress_.stalled_rounds() >=
         (role_ == Role::scout ? most_stalled_rounds_of_scouts : most_stalled_rounds);
}

// False if there is nothing to add.
bool BlockSearch::grow_root() {
  const bool may_cut = progress_.cut_rounds() < most_cut_rounds;
  Relaxation::Growth growth = root_->tighten_and_cut(may_cut && progress_.has_settled());
  if (may_cut && !progress_.has_settled() && !growth.has_rows_or_columns) {
    growth = root_->tighten_and_cut(true);
  }
  if (growth.has_cuts) {
    progress_.count_cut_round();
  }
  return growth.has_rows_or_columns || growth.has_cuts;
}

// Each try may take as long as the branching so far, and the next comes after four times that.
void BlockSearch::try_as_narrow() {
  const std::int64_t steps = tree_->work() / work_per_step;
  next_narrow_work_ =
      steps < most_narrow_steps ? 4 * tree_->work() : std::numeric_limits<std::int64_t>::max();
  if (const std::optional<Selection> tree =
          narrow_tree(graph_, choices_, std::min(steps, most_narrow_steps), deadline_)) {
    best_.keep_better(*tree);
    raise_bound(tree->cost);
  }
}

void BlockSearch::decide_edges() {
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open) {
      choices_[edge] = root_->last().bound.implied_choice(edge, cutoff());
    }
  }
}

void BlockSearch::drop_tree() {
  past_work_ += tree_->work();
  tree_.reset();
}

void BlockSearch::close_gap() {
  if (!remainder_) {
    decide_edges();
    if (!tree_) {
      tree_.emplace(graph_, *root_, deadline_);
    }
    // Starting afresh costs about as much as the root did, so branching has that long to finish.
    const bool has_had_its_time = tree_->work() >= root_->program().work();
    if (has_had_its_time && stage_ == Stage::trying_branches) {
      drop_tree();
      stage_ = Stage::cutting_on;
      return;
    }
    if (has_had_its_time && std::ranges::count(choices_, Choice::open) * 100 <=
                                graph_.edge_count() * open_percent_to_restart) {
      drop_tree();
      remainder_ =
          std::make_unique<SplitSearch>(graph_, choices_, root_->binding_sets(),
                                        role_ == Role::scout ? role_ : Role::remainder, deadline_);
    }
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
