#include "reference_solver/pricing/comb_pricing.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <optional>

#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

using Amount = Prices::Amount;

constexpr Amount no_way_on = std::numeric_limits<Amount>::max() / 4;
constexpr std::size_t roots_per_job = 32;

// For one root, whose nodes are those after the root before.
class RootSearch {
 public:
  RootSearch(const CombGraph& graph, const Prices& prices, std::size_t most_short_piles,
             std::optional<Amount> ceiling, const Context& context)
      : graph_(graph),
        prices_(prices),
        most_short_piles_(most_short_piles),
        context_(context),
        fixed_ceiling_(ceiling) {}

  RootPrice run(std::size_t index) {
    const int root = graph_.roots[index];
    first_node_ = index == 0 ? 0 : graph_.roots[index - 1] + 1;
    rest_.clear();
    for (int node = first_node_; node <= root; ++node) {
      rest_.push_back(least_way_on(graph_.nodes[node]));
    }
    steps_left_ = context_.tuning.steps_per_root;
    ceiling_ = fixed_ceiling_.value_or(0);
    result_ = {ceiling_, {}};
    comb_ = {{graph_.nodes[root].piles[0]}, {}, 0};
    prices_.start(levels_[0].entered, comb_.piles[0]);
    search(root, 0, 0);
    result_.bound = std::min(result_.bound, ceiling_);
    return std::move(result_);
  }

 private:
  struct Option {
    Amount cost;
    Amount least_total;
    const CombGraph::Link* link;
  };

  struct Level {
    Prices::Entered entered;
    std::vector<Option> options;
  };

  [[nodiscard]] Amount rest_after(const CombGraph::Link& link) const {
    return link.target < 0 ? 0 : rest_[link.target - first_node_];
  }

  Amount cost_of(const CombGraph::Link& link, const Prices::Entered& entered) {
    Amount cost = Prices::unit * link.length + prices_.joining(entered, link.pile);
    if (link.second_pile >= 0) {
      with_tip_ = entered;
      prices_.enter(with_tip_, link.pile);
      cost += prices_.joining(with_tip_, link.second_pile);
    }
    return cost;
  }

  Amount least_way_on(const CombGraph::Node& node) {
    Prices::Entered& entered = levels_[0].entered;
    prices_.start(entered, node.piles[0]);
    for (std::size_t back = 1; back < node.piles.size(); ++back) {
      prices_.enter(entered, node.piles.at(back));
    }
    Amount least = no_way_on;
    for (std::size_t link = node.first_link; link < node.end_link; ++link) {
      least =
          std::min(least, cost_of(graph_.links[link], entered) + rest_after(graph_.links[link]));
    }
    return least;
  }

  void search(int node, std::size_t depth, Amount cost) {
    levels_.resize(std::max(levels_.size(), depth + 2));
    Level& level = levels_[depth];
    level.options.clear();
    for (std::size_t index = graph_.nodes[node].first_link; index < graph_.nodes[node].end_link;
         ++index) {
      const CombGraph::Link& link = graph_.links[index];
      const Amount next = cost + cost_of(link, level.entered);
      level.options.push_back({next, next + rest_after(link), &link});
    }
    std::ranges::stable_sort(level.options, {}, &Option::least_total);
    for (const auto& [next, least_total, link] : level.options) {
      if (least_total >= ceiling_) {
        return;
      }
      if (context_.reaches(Cap::steps_per_root, --steps_left_ < 0) ||
          context_.reaches(Cap::combs_per_root,
                           result_.combs.size() == context_.tuning.combs_per_root)) {
        result_.bound = std::min(result_.bound, least_total);
        return;
      }
      if (link->target < 0) {
        end_with(*link, next);
      } else {
        prices_.enter(levels_[depth + 1].entered = level.entered, link->pile);
        comb_.piles.push_back(link->pile);
        comb_.junctions.push_back(link->junction);
        comb_.length += link->length;
        search(link->target, depth + 1, next);
        comb_.length -= link->length;
        comb_.junctions.pop_back();
        comb_.piles.pop_back();
      }
    }
  }

  void end_with(const CombGraph::Link& link, Amount cost) {
    if (comb_.piles.size() + (link.second_pile < 0 ? 1 : 2) <= most_short_piles_) {
      return;
    }
    if (!fixed_ceiling_) {
      ceiling_ = cost;
      result_.combs.clear();
    }
    FullTree& comb = result_.combs.emplace_back(comb_);
    comb.piles.push_back(link.pile);
    comb.length += link.length;
    if (link.second_pile >= 0) {
      comb.piles.push_back(link.second_pile);
      comb.junctions.push_back(link.junction);
    }
  }

  const CombGraph& graph_;
  const Prices& prices_;
  std::size_t most_short_piles_;
  const Context& context_;
  // With none, it falls to each comb that is found.
  std::optional<Amount> fixed_ceiling_;
  Amount ceiling_ = 0;

  int first_node_ = 0;
  // By node: no way on from it costs less.
  std::vector<Amount> rest_;
  std::deque<Level> levels_{1};
  Prices::Entered with_tip_;
  FullTree comb_;
  int steps_left_ = 0;
  RootPrice result_;
};

std::vector<RootPrice> search_roots(const CombGraph& graph, const RootSearch& blank) {
  std::vector<RootPrice> results(graph.roots.size());
  fork_join_ranges(results.size(), roots_per_job, [&](std::size_t first, std::size_t end) {
    RootSearch search = blank;
    for (std::size_t root = first; root < end; ++root) {
      results[root] = search.run(root);
    }
  });
  return results;
}

}  // namespace

std::vector<RootPrice> cheapest_combs(const CombGraph& graph, const Prices& prices,
                                      std::size_t most_short_piles, const Context& context) {
  return search_roots(graph, {graph, prices, most_short_piles, std::nullopt, context});
}

std::vector<RootPrice> combs_below(Prices::Amount ceiling, const CombGraph& graph,
                                   const Prices& prices, std::size_t most_short_piles,
                                   const Context& context) {
  return search_roots(graph, {graph, prices, most_short_piles, ceiling, context});
}

}  // namespace leaf::solver
