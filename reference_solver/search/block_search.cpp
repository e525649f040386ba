#include "reference_solver/search/block_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "reference_solver/selection/narrow_tree.hpp"
#include "reference_solver/selection/tiny_tree.hpp"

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

void BlockSearch::advance(Length cutoff, int threads) {
  cutoff_ = std::min(cutoff_, cutoff);
  if (!is_root_solved_) {
    tighten_root();
  } else if (role_ == Role::main && best_.exists() && scouts_.is_due(work())) {
    scouts_.improve(best_, root_->last(), threads);
  } else if (role_ != Role::scout && tree_ && tree_->work() > next_narrow_work_) {
    try_as_narrow();
  } else {
    close_gap(threads);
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
  const int cut_rounds_before = cut_rounds_;
  is_root_solved_ = !grow_root(relaxed.bound.approximate() - root_estimate_);
  root_estimate_ = std::max(root_estimate_, relaxed.bound.approximate());
  const bool is_time_to_round =
      cut_rounds_ != cut_rounds_before && cut_rounds_ % cut_rounds_per_rounding == 1;
  if (role_ != Role::scout && (is_root_solved_ || is_time_to_round)) {
    best_.keep_better(scouts_.round_off(relaxed.values, choices_, cutoff()));
  }
}

// False if the root is as tight as it is worth making it.
bool BlockSearch::grow_root(double rise) {
  stalled_rounds_ = rise > least_round_rise ? 0 : stalled_rounds_ + 1;
  if (stalled_rounds_ >=
      (role_ == Role::scout ? most_stalled_rounds_of_scouts : most_stalled_rounds)) {
    return false;
  }
  const bool has_grown = root_->tighten();
  const bool has_settled =
      !has_grown || cut_rounds_ > 0 || std::abs(rise) < settled_share * root_estimate_;
  const bool has_cut = has_settled && cut_rounds_ < most_cut_rounds && root_->add_cuts();
  cut_rounds_ += has_cut ? 1 : 0;
  return has_grown || has_cut;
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

void BlockSearch::close_gap(int threads) {
  if (!remainder_) {
    decide_edges();
    if (!tree_) {
      tree_.emplace(graph_, *root_, deadline_);
    }
    // Starting afresh costs about as much as the root did, so branching has that long to finish.
    if (tree_->work() >= root_->program().work() &&
        std::ranges::count(choices_, Choice::open) * 100 <=
            graph_.edge_count() * open_percent_to_restart) {
      past_work_ += tree_->work();
      tree_.reset();
      remainder_ =
          std::make_unique<SplitSearch>(graph_, choices_, root_->binding_sets(),
                                        role_ == Role::scout ? role_ : Role::remainder, deadline_);
    }
  }
  if (tree_) {
    tree_->advance(choices_, cutoff_, threads, best_);
    raise_bound(tree_->bound());
    return;
  }
  if (!remainder_->is_finished(cutoff())) {
    remainder_->advance(cutoff(), threads);
  }
  if (remainder_->best_cost() < best_.cost) {
    best_ = remainder_->best();
  }
  raise_bound(remainder_->bound());
}

}  // namespace leaf
