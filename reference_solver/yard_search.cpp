#include "reference_solver/yard_search.hpp"

#include <algorithm>
#include <limits>

#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/geometry/simple_bound.hpp"
#include "reference_solver/geometry/tree_walks.hpp"
#include "reference_solver/pricing/column_generation.hpp"
#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/yardsticks/yardsticks.hpp"

namespace leaf::solver {
namespace {

constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

std::vector<Walk> walks_of(const std::vector<Cell>& piles, const std::vector<FullTree>& trees,
                           const Selection& selection) {
  std::vector<Walk> paths;
  for (const int edge : selection.edges) {
    const FullTree& tree = trees[edge];
    if (tree.junctions.empty()) {
      paths.push_back({piles[tree.piles[0]], piles[tree.piles[1]]});
      continue;
    }
    for (int position = 0; position < std::ssize(tree.piles); ++position) {
      paths.push_back({piles[tree.piles[position]], tree.junctions[tree.junction_of(position)]});
    }
    for (std::size_t next = 1; next < tree.junctions.size(); ++next) {
      paths.push_back({tree.junctions[next - 1], tree.junctions[next]});
    }
  }
  return blow_along(piles, paths);
}

}  // namespace

YardSearch::YardSearch(const std::vector<Cell>& piles, const Context& context, Progress on_progress)
    : piles_(piles),
      context_(context),
      on_progress_(std::move(on_progress)),
      step_(lattice_step(piles)) {}

Solution YardSearch::run() {
  const bool is_large = piles_.size() > context_.tuning.most_piles_for_late_fallback;
  std::optional<std::vector<FullTree>> trees;
  // The fallback comes first, so that one thread has it before the candidates can use up the time.
  parallel_invoke(
      [&] {
        if (is_large) {
          offer(solve_one_steiner_until(piles_, context_.deadline));
        }
      },
      [&] { trees = candidate_trees(piles_, context_); });
  if (trees && !are_too_many(*trees, piles_.size(), context_)) {
    search_among(*trees, {}, {unreachable, unreachable, endless});
  } else {
    trees.reset();
    for (const std::size_t size : context_.tuning.short_sizes) {
      if (search_by_pricing(size)) {
        break;
      }
    }
  }
  if (!is_proven()) {
    raise_bound(simple_bound(piles_));
    if (!is_large) {
      offer(solve_one_steiner(piles_));
    }
  }
  return solution_;
}

bool YardSearch::search_by_pricing(std::size_t most_short_piles) {
  std::optional<std::vector<FullTree>> short_trees =
      candidate_trees(piles_, context_, most_short_piles);
  if (!short_trees || (most_short_piles > context_.tuning.short_sizes.back() &&
                       are_too_many(*short_trees, piles_.size(), context_))) {
    return false;
  }
  ColumnGeneration generation(piles_, std::move(*short_trees), most_short_piles, context_);
  const auto generate_until = [&](bool (ColumnGeneration::*is_done)() const) {
    while (!(generation.*is_done)() && !context_.deadline.has_passed()) {
      generation.advance();
    }
  };
  generate_until(&ColumnGeneration::has_settled);
  raise_bound(generation.bound());
  const std::vector<FullTree> first_trees = generation.trees();
  const Subtours first_hints = generation.hints();
  parallel_invoke(
      [&] {
        search_among(first_trees, first_hints,
                     {0, unreachable, context_.tuning.first_work_per_pile * std::ssize(piles_)});
      },
      [&] { generate_until(&ColumnGeneration::is_finished); });
  raise_bound(generation.bound());
  while (!is_proven() && !context_.deadline.has_passed()) {
    const Length cutoff = solution_.moves();
    const ColumnGeneration::Shortlist list = generation.shortlist(cutoff - step_ + 1);
    search_among(list.trees, generation.hints(), {list.complete_below, cutoff, endless});
    // A better tree shortens the list, which may then be complete.
    if (solution_.moves() == cutoff) {
      break;
    }
  }
  return true;
}

void YardSearch::search_among(const std::vector<FullTree>& trees, const Subtours& hints,
                              Stage stage) {
  const Hypergraph graph = hypergraph_of(trees, piles_, step_);
  SplitSearch search(graph, Choices(graph.edge_count(), Choice::open), hints, Role::main, context_);
  const Length cutoff = stage.cutoff == unreachable ? unreachable : stage.cutoff / step_;
  const auto take_bound = [&] {
    raise_bound(std::min(std::min(search.bound(), cutoff) * step_, stage.complete_below));
  };
  std::int64_t most_work = stage.least_work;
  while (!search.is_finished(cutoff) && search.work() < most_work &&
         !context_.deadline.has_passed() && search.best_cost() * step_ > solution_.lower_bound) {
    const Length before = search.best_cost();
    search.advance(cutoff);
    if (search.best_cost() < before) {
      most_work = std::max(most_work, search.work() + search.work() / 2);
    }
    take_bound();
    if (on_progress_ && search.best_cost() < unreachable) {
      on_progress_(std::min(search.best_cost(), cutoff) * step_, solution_.lower_bound);
    }
  }
  take_bound();
  if (const Selection best = search.best(); best.exists()) {
    offer(walks_of(piles_, trees, best));
  }
}

void YardSearch::offer(std::vector<Walk> walks) {
  if (solution_.walks.empty() || total_length(walks) <= solution_.moves()) {
    solution_.walks = std::move(walks);
  }
}

void YardSearch::raise_bound(Length bound) {
  solution_.lower_bound = std::max(solution_.lower_bound, (bound + step_ - 1) / step_ * step_);
}

bool YardSearch::is_proven() const { return !solution_.walks.empty() && solution_.is_optimal(); }

}  // namespace leaf::solver
