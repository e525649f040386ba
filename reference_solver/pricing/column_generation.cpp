#include "reference_solver/pricing/column_generation.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "reference_solver/candidates/candidates.hpp"

namespace leaf::solver {
namespace {

using Amount = Prices::Amount;

// A comb that is no cheaper may be a column already, but for the simplex method's tie-breaking.
constexpr Amount least_gain_of_a_comb = Prices::unit / 100;

Amount cost_of(const FullTree& tree, const Prices& prices) {
  return prices.reduced_cost(tree.piles, tree.length);
}

std::vector<FullTree> all_combs(std::vector<RootPrice> roots) {
  std::vector<FullTree> combs;
  for (RootPrice& root : roots) {
    std::ranges::move(root.combs, std::back_inserter(combs));
  }
  return shortest_of_each_set(std::move(combs));
}

}  // namespace

ColumnGeneration::ColumnGeneration(const std::vector<Cell>& piles,
                                   std::vector<FullTree> short_trees, std::size_t most_short_piles,
                                   const Context& context)
    : piles_(piles),
      bottlenecks_(minimum_spanning_tree(piles)),
      trees_(std::move(short_trees)),
      short_count_(trees_.size()),
      most_short_piles_(most_short_piles),
      context_(context),
      graph_(grow_comb_graph(piles, bottlenecks_, context)),
      is_finished_(!graph_) {}

Length ColumnGeneration::bound() const {
  return best_ ? (best_->bound + Prices::unit - 1) / Prices::unit : 0;
}

Subtours ColumnGeneration::hints() const {
  Subtours sets;
  if (relaxation_) {
    for (const SubtourRow& row : std::span(relaxation_->program().rows().all()).subspan(1)) {
      sets.push_back(row.set);
    }
  }
  return sets;
}

Prices ColumnGeneration::solve_relaxation() {
  auto grown = std::make_unique<Hypergraph>(hypergraph_of(trees_, piles_, 1));
  relaxation_ = relaxation_ ? std::make_unique<Relaxation>(*grown, *relaxation_)
                            : std::make_unique<Relaxation>(*grown, Subtours(), unreachable,
                                                           context_.deadline);
  const Hypergraph& graph = *(hypergraph_ = std::move(grown));
  const Choices open(graph.edge_count(), Choice::open);
  Relaxation& relaxation = *relaxation_;
  for (double before = 0;; before = estimate_) {
    estimate_ = relaxation.solve(open, unreachable).bound.approximate();
    if (context_.deadline.has_passed() ||
        std::abs(estimate_ - before) < context_.tuning.least_row_gain * estimate_ ||
        !relaxation.tighten()) {
      break;
    }
  }
  return prices_of(relaxation, graph);
}

void ColumnGeneration::advance() {
  const double before = estimate_;
  const Prices prices = solve_relaxation();
  has_settled_ =
      has_settled_ || std::abs(before - estimate_) < context_.tuning.least_column_gain * estimate_;
  Amount bound = prices.base();
  for (const FullTree& tree : std::span(trees_).first(short_count_)) {
    bound += std::min<Amount>(cost_of(tree, prices), 0);
  }
  std::vector<RootPrice> roots =
      cheapest_combs(graph_.value(), prices, most_short_piles_, context_);
  std::ranges::stable_sort(roots, {}, &RootPrice::bound);
  for (const RootPrice& root : std::span(roots).first((piles_.size() - 1) / most_short_piles_)) {
    bound += root.bound;
  }
  if (!best_ || bound > best_->bound) {
    best_ = {prices, bound};
  }
  is_finished_ =
      !add_combs(std::move(roots), prices) ||
      context_.reaches(Cap::pricing_rounds, ++rounds_ == context_.tuning.most_pricing_rounds);
}

bool ColumnGeneration::add_combs(std::vector<RootPrice> roots, const Prices& prices) {
  std::vector<FullTree> combs = all_combs(std::move(roots));
  std::vector<std::pair<Amount, std::size_t>> order;
  for (std::size_t comb = 0; comb < combs.size(); ++comb) {
    if (const Amount cost = cost_of(combs[comb], prices); cost < -least_gain_of_a_comb) {
      order.emplace_back(cost, comb);
    }
  }
  std::ranges::sort(order);
  order.resize(std::min(order.size(), context_.tuning.combs_per_round));
  for (const auto& [cost, comb] : order) {
    trees_.push_back(std::move(combs[comb]));
  }
  return !order.empty() && !are_too_many(trees_, piles_.size(), context_);
}

ColumnGeneration::Shortlist ColumnGeneration::shortlist(Length cutoff) const {
  if (!best_) {
    return {trees_, 0};
  }
  const Prices& prices = best_->prices;
  // A bound that is one move short leaves no gap, but combs that cost nothing still count.
  const Amount whole_gap =
      std::max((cutoff - 1) * Prices::unit - best_->bound + 1, 2 * least_gain_of_a_comb);
  for (Amount ceiling = whole_gap;
       ceiling > least_gain_of_a_comb && !context_.deadline.has_passed(); ceiling /= 2) {
    std::vector<RootPrice> roots =
        combs_below(ceiling, graph_.value(), prices, most_short_piles_, context_);
    const Amount listed_below = std::ranges::min_element(roots, {}, &RootPrice::bound)->bound;
    if (listed_below < ceiling) {
      continue;
    }
    Shortlist list{{}, (best_->bound + ceiling + Prices::unit - 1) / Prices::unit};
    // The spanning tree stays, so that the search's own heuristics always find some tree.
    std::copy_if(trees_.begin(), trees_.begin() + static_cast<std::ptrdiff_t>(short_count_),
                 std::back_inserter(list.trees), [&](const FullTree& tree) {
                   return tree.junctions.empty() || cost_of(tree, prices) < whole_gap;
                 });
    add_unless_replaceable(list.trees, all_combs(std::move(roots)), piles_, bottlenecks_, context_);
    if (!are_too_many(list.trees, piles_.size(), context_)) {
      context_.reaches(Cap::partial_shortlist, ceiling < whole_gap);
      return list;
    }
  }
  context_.reaches(Cap::no_shortlist);
  return {trees_, 0};
}

}  // namespace leaf::solver
