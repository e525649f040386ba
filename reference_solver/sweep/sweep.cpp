#include "reference_solver/sweep/sweep.hpp"

#include <algorithm>
#include <utility>

#include "reference_solver/sweep/closing_orders.hpp"

namespace leaf::solver {
namespace {

constexpr Amount endless = unreachable * Prices::unit;
// Reading the clock costs more than a forest does.
constexpr std::int64_t work_between_clocks = 100'000;
// What setting a step up costs, in Closing::work().
constexpr std::int64_t work_per_frontier_vertex = 200;

}  // namespace

Sweep::Sweep(const PricedGraph& priced, std::vector<int> order, std::span<const int> edges,
             const Floors& opposite, std::size_t width, const Context& context)
    : priced_(priced),
      context_(context),
      order_(std::move(order)),
      places_(places_in(order_)),
      edges_(order_.size()),
      beam_(width),
      least_dropped_(endless),
      least_dropped_in_all_(endless),
      floors_(order_.size()) {
  const auto place_of = [&](int vertex) { return places_[vertex]; };
  for (const int edge : edges) {
    edges_[places_[std::ranges::min(priced.graph().ends(edge), {}, place_of)]].push_back(edge);
  }
  const IndexLists& sets = priced.prices().sets();
  for (int set = 0; set < sets.count(); ++set) {
    last_places_.push_back(places_[std::ranges::max(sets[set], {}, place_of)]);
  }
  find_excess_ahead(opposite);
}

void Sweep::find_excess_ahead(const Floors& opposite) {
  const int count = static_cast<int>(order_.size());
  // By set: the place of its last vertex that is closed or between the two sweeps, or else -1.
  std::vector<int> latest(last_places_.size(), -1);
  int reach = -1;
  ahead_.resize(count);
  for (int closed = 1; closed < count; ++closed) {
    int farthest = std::max(reach, closed);
    for (const int edge : edges_[closed - 1]) {
      for (const int end : priced_.graph().ends(edge)) {
        farthest = std::max(farthest, places_[end]);
      }
    }
    while (reach < farthest) {
      std::ranges::for_each(priced_.sets_at(order_[++reach]),
                            [&](int set) { latest[set] = reach; });
    }
    Amount ahead = opposite[count - 1 - reach];
    for (int set = 0; set < std::ssize(latest); ++set) {
      if (latest[set] >= 0 && latest[set] < closed && last_places_[set] > reach) {
        ahead -= priced_.prices().price(set);
      }
    }
    ahead_[closed] = std::max<Amount>(ahead, 0);
  }
}

void Sweep::widen_frontier() {
  frontier_.push_back(closed_);
  for (const int edge : edges_[closed_]) {
    for (const int end : priced_.graph().ends(edge)) {
      frontier_.push_back(places_[end]);
    }
  }
  std::erase(frontier_, closed_ - 1);
  std::ranges::sort(frontier_);
  frontier_.erase(std::unique(frontier_.begin(), frontier_.end()), frontier_.end());
}

void Sweep::advance(Length cutoff) {
  // A step that was cut short has lost forests, so none may follow it.
  if (context_.deadline.has_passed()) {
    return;
  }
  widen_frontier();
  Closing closing(priced_, places_, closed_, edges_[closed_],
                  FrontierSets(priced_, order_, frontier_, last_places_), beam_, context_);
  const Amount ahead = ahead_[closed_ + 1];
  const Amount ceiling = priced_.ceiling(cutoff) - ahead;
  Forests& before = beam_.start_step(ceiling);
  std::int64_t next_clock = work_between_clocks;
  for (const Forests::Forest& forest : before.all()) {
    if (closing.work() >= next_clock) {
      if (context_.deadline.has_passed()) {
        return;
      }
      next_clock = closing.work() + work_between_clocks;
    }
    closing.expand(forest, before.followers_of(forest));
  }
  work_ += closing.work() + work_per_frontier_vertex * std::ssize(frontier_);

  Amount least_kept = endless;
  std::size_t promising = 0;
  for (const Forests::Forest& forest : beam_.forests()) {
    least_kept = std::min(least_kept, forest.excess);
    promising += forest.excess < least_dropped_ ? 1 : 0;
  }
  beam_.end_step(std::max({promising, context_.tuning.narrowest_beam,
                           beam_.width() / context_.tuning.width_per_spare_forest}));
  if (context_.reaches(Cap::beam_width, beam_.least_dropped() < ceiling)) {
    least_dropped_ = std::min(least_dropped_, beam_.least_dropped());
    least_dropped_in_all_ = std::min(least_dropped_in_all_, beam_.least_dropped() + ahead);
  }
  floors_[++closed_] = std::min(least_kept, least_dropped_);
  least_excess_ = std::max(least_excess_, std::min(least_kept + ahead, least_dropped_in_all_));
}

Selection Sweep::tree() {
  if (beam_.forests().empty()) {
    return {};
  }
  Selection tree{beam_.edges_of(beam_.forests().front().edge_list), 0};
  for (const int edge : tree.edges) {
    tree.cost += priced_.graph().cost(edge);
  }
  return tree;
}

}  // namespace leaf::solver
