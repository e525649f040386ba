#include "reference_solver/sweep/sweep.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// What setting a step up costs, in Closing::work().
constexpr std::int64_t work_per_frontier_vertex = 100;
// Each expands a share of the forests. The number is fixed, so that threads do not change the
// moves.
constexpr std::size_t lanes = 3;
// The lanes learn the beam's limit only between batches, so a narrow beam needs short ones. Only
// the longer ones are worth handing to another thread.
constexpr std::int64_t longest_batch = 8192;
constexpr std::int64_t least_batch_for_threads = 512;
constexpr std::size_t width_per_batch_work = 4;

}  // namespace

Sweep::Sweep(const PricedGraph& priced, std::vector<int> order, std::span<const int> edges,
             const Floors& opposite, std::size_t width, const Context& context)
    : priced_(priced),
      context_(context),
      frontier_(priced.graph(), std::move(order), edges),
      beam_(width, frontier_.words()),
      offers_(2 * lanes, {Forests(frontier_.words())}),
      floors_(frontier_.vertex_count()) {
  const IndexLists& sets = priced.prices().sets();
  last_places_.resize(sets.count());
  for (int place = 0; place < frontier_.vertex_count(); ++place) {
    for (const int set : priced.sets_at(frontier_.vertex_at(place))) {
      last_places_[set] = place;
    }
  }
  find_excess_ahead(opposite);
}

void Sweep::find_excess_ahead(const Floors& opposite) {
  const int count = frontier_.vertex_count();
  // By set: the place of its last vertex that is closed or between the two sweeps, or else -1.
  std::vector<int> latest(last_places_.size(), -1);
  int reach = -1;
  ahead_.resize(count);
  for (int closed = 1; closed < count; ++closed) {
    int farthest = std::max(reach, closed);
    for (const int place : frontier_.newcomers_at(closed - 1)) {
      farthest = std::max(farthest, place);
    }
    while (reach < farthest) {
      std::ranges::for_each(priced_.sets_at(frontier_.vertex_at(++reach)),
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

// False if the deadline passes.
bool Sweep::close_vertex(const Forests& before) {
  const FrontierSets sets(priced_, frontier_, last_places_);
  std::vector<Closing> closings(lanes, {priced_, frontier_, sets, context_});
  const auto end_of = [&](std::size_t lane) { return before.size() * lane / lanes; };
  std::array<std::size_t, lanes> next{};
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    next.at(lane) = end_of(lane);
  }
  const std::int64_t batch = std::clamp<std::int64_t>(
      static_cast<std::int64_t>(beam_.width() / width_per_batch_work), 1, longest_batch);
  std::span<Offers> filling = std::span(offers_).first(lanes);
  std::span<Offers> filled = std::span(offers_).last(lanes);
  for (bool is_any_left = true; is_any_left; std::swap(filling, filled)) {
    if (context_.deadline.has_passed()) {
      return false;
    }
    is_any_left = false;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      is_any_left = is_any_left || next.at(lane) < end_of(lane + 1);
    }
    const Amount limit = beam_.limit();
    const auto fill = [&](std::size_t lane) {
      Closing& closing = closings[lane];
      const std::int64_t most_work = closing.work() + batch;
      std::size_t index = next.at(lane);
      for (const std::size_t end = end_of(lane + 1); index < end && closing.work() < most_work;
           ++index) {
        closing.expand(before, index, limit, filling[lane]);
      }
      next.at(lane) = index;
    };
    const bool is_long =
        batch >= least_batch_for_threads && before.size() >= least_batch_for_threads;
    parallel_invoke(
        [&] {
          for (Offers& offers : filled) {
            beam_.take(offers);
          }
        },
        [&] {
          if (is_long) {
            fork_join(lanes, fill);
          } else {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
              fill(lane);
            }
          }
        },
        is_long);
  }
  for (const Closing& closing : closings) {
    beam_.drop(closing.least_dropped());
    work_ += closing.work();
  }
  work_ += work_per_frontier_vertex * std::ssize(frontier_.places());
  return true;
}

void Sweep::advance(Length cutoff) {
  // A step that was cut short has lost forests, so none may follow it.
  if (context_.deadline.has_passed()) {
    return;
  }
  frontier_.advance();
  const Amount ahead = ahead_[closed_ + 1];
  const Amount ceiling = priced_.ceiling(cutoff) - ahead;
  const Forests& before = beam_.start_step(ceiling);
  if (context_.reaches(Cap::seats,
                       frontier_.seat_count() > std::min(context_.tuning.most_seats, most_seats))) {
    beam_.drop(0);
  } else if (before.size() > 0 && !close_vertex(before)) {
    return;
  }

  Amount least_kept = endless_excess;
  std::size_t promising = 0;
  for (const Forests::Forest& forest : beam_.forests().all()) {
    least_kept = std::min(least_kept, forest.excess);
    promising += forest.excess < least_dropped_ ? 1 : 0;
  }
  beam_.end_step(std::max({promising, context_.tuning.narrowest_beam,
                           beam_.width() / context_.tuning.width_per_spare_forest}));
  if (context_.reaches(Cap::beam_width, beam_.least_dropped() < ceiling)) {
    least_dropped_ = std::min(least_dropped_, beam_.least_dropped());
    least_dropped_in_all_ = std::min(least_dropped_in_all_, beam_.least_dropped() + ahead);
  }
  whole_steps_ += least_dropped_ == endless_excess ? 1 : 0;
  floors_[++closed_] = std::min(least_kept, least_dropped_);
  least_excess_ = std::max(least_excess_, std::min(least_kept + ahead, least_dropped_in_all_));
}

Selection Sweep::tree() const {
  if (beam_.forests().size() == 0) {
    return {};
  }
  Selection tree{beam_.edges_of(beam_.forests().all().front().edge_list), 0};
  for (const int edge : tree.edges) {
    tree.cost += priced_.graph().cost(edge);
  }
  return tree;
}

}  // namespace leaf::solver
