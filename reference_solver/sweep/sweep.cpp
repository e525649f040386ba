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
constexpr std::size_t lane_count = 3;
// The lanes learn the beam's limit only between batches, so a narrow beam needs short ones. Only
// the longer ones are worth handing to another thread.
constexpr std::int64_t longest_batch = 8192;
constexpr std::int64_t least_batch_for_threads = 512;
constexpr std::size_t width_per_batch_work = 4;
// Enough for forests that tie, but for the rounding of the prices.
constexpr Amount least_margin = Prices::unit / 64;

}  // namespace

Sweep::Sweep(const PricedGraph& priced, std::vector<int> order, std::span<const int> edges,
             const Floors& opposite, std::size_t width, const Context& context)
    : priced_(priced),
      context_(context),
      frontier_(priced.graph(), std::move(order), edges),
      ahead_(priced, frontier_, opposite),
      beam_(width, frontier_.words()),
      spare_(std::min(width, std::max(context.tuning.narrowest_beam,
                                      width / context.tuning.width_per_spare_forest))),
      margin_(least_margin),
      offers_(2 * lane_count, {Forests(frontier_.words())}),
      floors_(frontier_.vertex_count()),
      least_excess_with_(priced.graph().edge_count()) {
  const IndexLists& sets = priced.prices().sets();
  last_places_.resize(sets.count());
  for (int place = 0; place < frontier_.vertex_count(); ++place) {
    for (const int set : priced.sets_at(frontier_.vertex_at(place))) {
      last_places_[set] = place;
    }
  }
}

// False if the deadline passes.
bool Sweep::close_vertex(const Forests& before, Amount ceiling) {
  const FrontierSets sets(priced_, frontier_, last_places_);
  std::vector<Closing> closings(lane_count, {priced_, frontier_, sets, ahead_, ceiling, context_});
  const auto end_of = [&](std::size_t lane) { return before.size() * lane / lane_count; };
  std::array<std::size_t, lane_count> next{};
  for (std::size_t lane = 0; lane < lane_count; ++lane) {
    next.at(lane) = end_of(lane);
  }
  const std::int64_t batch = std::clamp<std::int64_t>(
      static_cast<std::int64_t>(beam_.width() / width_per_batch_work), 1, longest_batch);
  std::span<Offers> filling = std::span(offers_).first(lane_count);
  std::span<Offers> filled = std::span(offers_).last(lane_count);
  for (bool is_any_left = true; is_any_left; std::swap(filling, filled)) {
    if (context_.deadline.has_passed()) {
      return false;
    }
    is_any_left = false;
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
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
            fork_join(lane_count, fill);
          } else {
            for (std::size_t lane = 0; lane < lane_count; ++lane) {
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

// Under a high limit, most offers would only be trimmed again. So once forests have been dropped,
// a step starts a little above the last limit, and is done again if that leaves too few.
bool Sweep::fill_beam(Amount ceiling) {
  const Amount highest = ceiling - ahead_.least();
  const Amount last_limit = least_dropped_ < endless_excess ? beam_.limit() : highest;
  const Forests& before = beam_.start_step();
  if (context_.reaches(Cap::seats,
                       frontier_.seat_count() > std::min(context_.tuning.most_seats, most_seats))) {
    beam_.collect_below(0);
    return true;
  }
  for (;; margin_ *= 4) {
    const Amount limit = std::min(highest, last_limit + margin_);
    beam_.collect_below(limit);
    if (before.size() > 0 && !close_vertex(before, ceiling)) {
      return false;
    }
    const std::size_t count = beam_.forests().size();
    if (count >= spare_) {
      margin_ = std::max(margin_ / 2, least_margin);
      return true;
    }
    if (limit == highest || before.size() == 0) {
      return true;
    }
    if (2 * count >= std::min(spare_, before.size())) {
      margin_ *= 2;
      return true;
    }
  }
}

void Sweep::advance(Length cutoff) {
  // A step that was cut short has lost forests, so none may follow it.
  if (context_.deadline.has_passed()) {
    return;
  }
  frontier_.advance();
  ahead_.advance(frontier_);
  const Amount ahead = ahead_.least();
  for (const int edge : frontier_.edges_at(closed_)) {
    least_excess_with_[edge] = floors_[closed_] + priced_.reduced_cost(edge) + ahead;
  }
  const Amount ceiling = priced_.ceiling(cutoff);
  if (!fill_beam(ceiling)) {
    return;
  }

  Amount least_kept = endless_excess;
  Amount least_in_all = ceiling;
  std::size_t promising = 0;
  for (const Forests::Forest& forest : beam_.forests().all()) {
    least_kept = std::min(least_kept, forest.excess);
    least_in_all = std::min(least_in_all, forest.excess + ahead_.of(forest.reach));
    promising += forest.excess < least_dropped_ ? 1 : 0;
  }
  beam_.end_step(std::max(promising, spare_));
  if (context_.reaches(Cap::beam_width, beam_.least_dropped() + ahead < ceiling)) {
    least_dropped_ = std::min(least_dropped_, beam_.least_dropped());
    least_dropped_in_all_ = std::min(least_dropped_in_all_, beam_.least_dropped() + ahead);
  }
  whole_steps_ += least_dropped_ == endless_excess ? 1 : 0;
  floors_[++closed_] = std::min(least_kept, least_dropped_);
  least_excess_ = std::max(least_excess_, std::min(least_in_all, least_dropped_in_all_));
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
