#include "reference_solver/sweep/sweep_search.hpp"

#include <algorithm>
#include <utility>

#include "reference_solver/sweep/closing_orders.hpp"

namespace leaf::solver {
namespace {

// A round that raises the prices' bound by less has stalled.
constexpr Amount least_gain = Prices::unit / 500;

// Bounds that differ by less than this owe it to rounding, and say nothing about an order.
constexpr Amount least_lead = Prices::unit / 32;

// How many units of a sweep's work take as long as one of the relaxation, whose columns grow dearer
// with the edges at a vertex.
std::int64_t work_ratio_of(const Hypergraph& graph) {
  std::int64_t ends = 0;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    ends += std::ssize(graph.ends(edge));
  }
  return 2 + ends / graph.vertex_count() / 6;
}

}  // namespace

SweepSearch::SweepSearch(const Hypergraph& graph, const Subtours& hints, const Context& context)
    : graph_(graph),
      context_(context),
      relaxation_(std::in_place, graph, hints, unreachable, context.deadline),
      width_(context_.tuning.first_width),
      work_ratio_(work_ratio_of(graph)) {}

void SweepSearch::advance(const Choices& choices, Length cutoff, std::size_t most_bytes,
                          Selection& best) {
  cutoff = std::min(cutoff, best.cost);
  if (relaxation_) {
    find_prices(cutoff);
    return;
  }
  if (!sweep_) {
    start_sweep(choices, cutoff);
  }
  const std::int64_t work_before = sweep_->work();
  sweep_->advance(cutoff);
  work_ += sweep_->work() - work_before;
  least_excess_ = std::max(least_excess_, sweep_->least_excess());
  if (sweep_->is_finished()) {
    if (Selection tree = sweep_->tree(); context_.takes_tree(tree.cost, bound())) {
      best.keep_better(std::move(tree));
    }
    end_sweep(most_bytes);
  }
}

void SweepSearch::find_prices(Length cutoff) {
  relaxation_->solve(Choices(graph_.edge_count(), Choice::open), cutoff);
  work_ = relaxation_->program().work() * work_ratio_;
  PricedGraph priced(graph_, prices_of(*relaxation_, graph_));
  const Amount gain = priced_ ? priced.base() - priced_->base() : least_gain;
  // While columns are missing, the base swings widely.
  stalled_rounds_ = gain < least_gain && gain > -Prices::unit ? stalled_rounds_ + 1 : 0;
  if (gain > 0) {
    priced_ = std::move(priced);
  }
  if (stalled_rounds_ == context_.tuning.most_stalled_price_rounds || !relaxation_->tighten()) {
    relaxation_.reset();
  }
}

void SweepSearch::start_sweep(const Choices& choices, Length cutoff) {
  const std::vector<int> edges = priced_->live_edges(choices, cutoff);
  if (orders_.empty()) {
    for (std::vector<int>& order : closing_orders(graph_, edges, context_.tuning.first_orders)) {
      const Floors zeros(order.size());
      orders_.push_back({std::move(order), zeros, zeros});
    }
  }
  const Order& order = orders_[sweeps_ % orders_.size()];
  sweep_.emplace(*priced_, order.vertices, edges, order.opposite_floors, width_, context_);
}

void SweepSearch::end_sweep(std::size_t most_bytes) {
  Order& order = orders_[sweeps_ % orders_.size()];
  std::ranges::transform(order.floors, sweep_->floors(), order.floors.begin(), std::ranges::max);
  order.least_excess = std::max(order.least_excess, sweep_->least_excess());
  std::ranges::reverse(order.vertices);
  std::swap(order.floors, order.opposite_floors);
  order.bytes_per_forest = std::max(order.bytes_per_forest, sweep_->bytes() / width_ + 1);
  const std::size_t widest = most_bytes / order.bytes_per_forest;
  const bool may_widen = widest > width_ + width_ / 4;
  sweep_.reset();
  // While there are several orders, each is swept both ways. So is the last at the last width.
  if (++sweeps_ < 2 * orders_.size() && (orders_.size() > 1 || !may_widen)) {
    return;
  }
  std::ranges::stable_sort(orders_, std::greater(),
                           [](const Order& rival) { return rival.least_excess / least_lead; });
  orders_.resize((orders_.size() + 1) / 2);
  has_given_up_ = context_.reaches(Cap::sweep_bytes, !may_widen);
  // With half of the orders gone, there is time to widen faster.
  width_ = std::min(width_ * (sweeps_ > 2 ? 4 : 2), widest);
  sweeps_ = 0;
}

}  // namespace leaf::solver
