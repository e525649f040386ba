#include "reference_solver/search/block_search.hpp"

#include <algorithm>

#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf {
namespace {

constexpr int most_stalled_rounds = 5;
constexpr int open_percent_to_restart = 70;
constexpr int open_percent_to_drop_tree = 40;

}  // namespace

BlockSearch::BlockSearch(const Hypergraph& graph, Subtours hints, Role role,
                         const Deadline& deadline)
    : graph_(graph), hints_(std::move(hints)), role_(role), deadline_(deadline) {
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
    return;
  }
  if (!scouts_) {
    scouts_.emplace(graph_, deadline_);
    if (role_ != Role::scout) {
      best_.keep_better(scouts_->round_off(root_->last().values, choices_, this->cutoff()));
    }
    return;
  }
  if (role_ == Role::main && best_.exists() && scouts_->is_due(work())) {
    scouts_->improve(best_, root_->last(), threads);
    return;
  }
  close_gap(threads);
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
  const bool has_risen = relaxed.bound.approximate() > root_estimate_ + 0.01;
  stalled_rounds_ = has_risen ? 0 : stalled_rounds_ + 1;
  root_estimate_ = std::max(root_estimate_, relaxed.bound.approximate());
  is_root_solved_ = stalled_rounds_ >= most_stalled_rounds || !root_->tighten();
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
    const auto open = std::ranges::count(choices_, Choice::open);
    if (open * 100 <=
        graph_.edge_count() * (tree_ ? open_percent_to_drop_tree : open_percent_to_restart)) {
      past_work_ += tree_ ? tree_->work() : 0;
      tree_.reset();
      remainder_ =
          std::make_unique<SplitSearch>(graph_, choices_, root_->binding_sets(),
                                        role_ == Role::scout ? role_ : Role::remainder, deadline_);
    } else if (!tree_) {
      tree_.emplace(graph_, *root_, deadline_);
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
