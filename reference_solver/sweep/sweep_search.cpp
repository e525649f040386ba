#include "reference_solver/sweep/sweep_search.hpp"

#include <algorithm>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/sweep/closing_orders.hpp"

namespace leaf::solver {
namespace {

// So many units of a sweep's work take as long as one of a linear program.
constexpr std::int64_t work_ratio = 4;

// A round that raises the prices' bound by less has stalled.
constexpr Amount least_gain = Prices::unit / 500;

// Bounds that differ by less than this owe it to rounding, and say nothing about an order.
constexpr Amount least_lead = Prices::unit / 32;

}  // namespace

SweepSearch::SweepSearch(const Hypergraph& graph, const Subtours& hints, const Context& context)
    : graph_(graph),
      context_(context),
      relaxation_(std::in_place, graph, hints, unreachable, context.deadline),
      width_(context_.tuning.first_width),
      least_excess_with_(graph.edge_count()) {}

void SweepSearch::advance(const Choices& choices, Length cutoff, std::size_t most_bytes,
                          Selection& best) {
  cutoff = std::min(cutoff, best.cost);
  if (relaxation_) {
    find_prices(cutoff);
    return;
  }
  if (sweeps_.empty()) {
    start_sweeps(choices, cutoff);
  }
  fork_join(sweeps_.size(), [&](std::size_t index) { sweeps_[index].advance(cutoff); });
  for (const Sweep& sweep : sweeps_) {
    least_excess_ = std::max(least_excess_, sweep.least_excess());
  }
  if (std::ranges::all_of(sweeps_, &Sweep::is_finished)) {
    for (const Sweep& sweep : sweeps_) {
      if (Selection tree = sweep.tree(); context_.takes_tree(tree.cost, bound())) {
        best.keep_better(std::move(tree));
      }
    }
    end_sweeps();
    is_on_way_back_ = !is_on_way_back_ && is_way_back_needed(cutoff, most_bytes);
    if (!is_on_way_back_) {
      widen(most_bytes);
    }
  }
}

void SweepSearch::give_up() {
  clear_sweeps();
  has_given_up_ = true;
}

std::int64_t SweepSearch::work() const {
  std::int64_t work = past_work_;
  for (const Sweep& sweep : sweeps_) {
    work += sweep.work();
  }
  return work / work_ratio;
}

void SweepSearch::find_prices(Length cutoff) {
  relaxation_->solve(Choices(graph_.edge_count(), Choice::open), cutoff);
  past_work_ = relaxation_->program().work() * work_ratio;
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

void SweepSearch::start_sweeps(Choices choices, Length cutoff) {
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (least_excess_with_[edge] >= priced_->ceiling(cutoff)) {
      choices[edge] = Choice::banned;
    }
  }
  const std::vector<int> edges = priced_->live_edges(choices, cutoff);
  if (orders_.empty()) {
    for (std::vector<int>& order : closing_orders(graph_, edges, context_.tuning.first_orders)) {
      const Floors zeros(order.size());
      orders_.push_back({std::move(order), {zeros}, {zeros}});
    }
  }
  for (const Order& order : orders_) {
    sweeps_.emplace_back(*priced_, order.vertices, edges, order.opposite.floors, width_, context_);
  }
}

void SweepSearch::Order::turn_round() {
  std::ranges::reverse(vertices);
  std::swap(next, opposite);
}

void SweepSearch::end_sweeps() {
  std::size_t bytes = 0;
  for (std::size_t index = 0; index < orders_.size(); ++index) {
    Order& order = orders_[index];
    const Sweep& sweep = sweeps_[index];
    Floors& floors = order.next.floors;
    std::ranges::transform(floors, sweep.floors(), floors.begin(), std::ranges::max);
    order.next.whole_steps = sweep.whole_steps();
    order.next.seats = sweep.seat_count();
    order.least_excess = std::max(order.least_excess, sweep.least_excess());
    order.turn_round();
    for (int edge = 0; edge < graph_.edge_count(); ++edge) {
      least_excess_with_[edge] = std::max(least_excess_with_[edge], sweep.least_excess_with(edge));
    }
    bytes += sweep.bytes();
  }
  bytes_ = std::max(bytes_, bytes);
  clear_sweeps();
}

void SweepSearch::clear_sweeps() {
  past_work_ = work() * work_ratio;
  sweeps_.clear();
}

// The last order goes straight on to a wider sweep, if there is room for one, and if it would close
// the gap by gaining as much as this width did.
bool SweepSearch::is_way_back_needed(Length cutoff, std::size_t most_bytes) const {
  const Amount gain = std::max(least_excess_ - least_excess_at_last_width_, least_lead);
  return !has_chosen_order() || least_excess_ + gain < priced_->ceiling(cutoff) ||
         2 * bytes_ > most_bytes;
}

void SweepSearch::widen(std::size_t most_bytes) {
  least_excess_at_last_width_ = least_excess_;
  const std::size_t widest = most_bytes / (std::exchange(bytes_, 0) / width_ + 1);
  has_given_up_ = context_.reaches(Cap::sweep_bytes, widest <= width_ + width_ / 4);
  width_ = std::min(width_ * context_.tuning.widening, widest);
  // One direction can need thirty times the forests of the other, so the likelier goes first.
  for (Order& order : orders_) {
    if (order.opposite.whole_steps > order.next.whole_steps) {
      order.turn_round();
    }
  }
  // Where bounds tie, the narrowest frontier usually needs the fewest forests.
  std::ranges::stable_sort(orders_, std::greater(), [](const Order& rival) {
    return std::tuple(rival.least_excess / least_lead, -rival.next.seats - rival.opposite.seats,
                      rival.next.whole_steps);
  });
  orders_.resize((orders_.size() + 1) / 2);
}

}  // namespace leaf::solver
