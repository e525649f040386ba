#include "reference_solver/search/brancher.hpp"

#include <algorithm>

#include "reference_solver/selection/forest.hpp"

namespace leaf::solver {
namespace {

// In the product score, a side that gains nothing must not hide what the other gains.
constexpr double least_rise = 1e-3;
// Dividing by a smaller change of value would make one node's luck a large pseudocost.
constexpr double least_shift = 0.05;

constexpr std::array<Choice, 2> sides = {Choice::banned, Choice::taken};

double product_score(double rise_if_banned, double rise_if_taken) {
  return std::max(rise_if_banned, least_rise) * std::max(rise_if_taken, least_rise);
}

bool is_fractional(double value) { return value > 0 && value < 1; }

}  // namespace

Brancher::Brancher(const Hypergraph& graph, const Relaxation& relaxation, const Context& context)
    : graph_(graph),
      context_(context),
      relaxation_(relaxation),
      greedy_(graph),
      pseudocosts_(graph.edge_count()) {}

std::vector<Node> Brancher::expand(const Node& node, const Choices& root, Length cutoff,
                                   Selection& best) {
  if (!restore_choices(node, root) || !bound_node(cutoff, best)) {
    return {};
  }
  if (context_.deadline.has_passed()) {
    return {node};
  }
  const Relaxed& relaxed = relaxation_.last();
  const double estimate = relaxed.bound.approximate();
  const Length bound = std::max(node.bound, relaxed.bound.whole());
  if (node.shift > 0) {
    const auto [edge, choice] = node.path->decisions.back();
    update_pseudocosts(edge, choice == Choice::taken ? 1 : 0, estimate - node.parent_estimate,
                       node.shift);
  }
  std::vector<Decision> implied;
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open) {
      choices_[edge] = relaxed.bound.implied_choice(edge, cutoff);
      if (choices_[edge] != Choice::open) {
        implied.push_back({edge, choices_[edge]});
      }
    }
  }
  const Split split = choose_split(cutoff);
  const auto path =
      std::make_shared<const DecisionPath>(DecisionPath{node.path, std::move(implied)});
  if (split.edge < 0) {
    return {{path, bound, estimate}};
  }
  std::vector<Node> children;
  for (const int side : {0, 1}) {
    if (split.bounds[side] < cutoff) {
      children.push_back(
          {std::make_shared<const DecisionPath>(DecisionPath{path, {{split.edge, sides[side]}}}),
           std::max(bound, split.bounds[side]), std::max(estimate, split.estimates[side]), estimate,
           std::abs(side - relaxed.values[split.edge])});
    }
  }
  return children;
}

// False if the node's decisions contradict the root's, or close a cycle.
bool Brancher::restore_choices(const Node& node, const Choices& root) {
  choices_ = root;
  for (const DecisionPath* path = node.path.get(); path != nullptr; path = path->before.get()) {
    for (const auto [edge, choice] : path->decisions) {
      if (choices_[edge] != Choice::open && choices_[edge] != choice) {
        return false;
      }
      choices_[edge] = choice;
    }
  }
  Forest taken(graph_);
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (root[edge] == Choice::banned) {
      relaxation_.program().discard(edge);
    }
    if (choices_[edge] == Choice::taken && !taken.add(edge)) {
      return false;
    }
  }
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open && !taken.fits(edge)) {
      choices_[edge] = Choice::banned;
    }
  }
  return true;
}

// False if the node holds nothing better than the cutoff.
bool Brancher::bound_node(Length& cutoff, Selection& best) {
  if (std::ranges::find(choices_, Choice::open) == choices_.end()) {
    Forest taken(graph_);
    for (int edge = 0; edge < graph_.edge_count(); ++edge) {
      if (choices_[edge] == Choice::taken) {
        taken.add(edge);
      }
    }
    best.keep_better(taken.selection());
    return false;
  }
  cutoff = std::min(cutoff, best.cost);
  for (int round = 1;; ++round) {
    const Relaxed& relaxed = relaxation_.solve(choices_, cutoff);
    if (relaxed.bound.whole() >= cutoff) {
      return false;
    }
    const bool may_branch = round >= context_.tuning.rounds_per_node &&
                            std::ranges::any_of(relaxed.values, is_fractional);
    if (may_branch || context_.deadline.has_passed() || !relaxation_.tighten()) {
      if (Selection tree = greedy_.build(relaxed.values);
          context_.takes_tree(tree.cost, relaxed.bound.whole())) {
        best.keep_better(std::move(tree));
      }
      cutoff = std::min(cutoff, best.cost);
      return relaxed.bound.whole() < cutoff;
    }
  }
}

// An edge of -1 if every edge has been decided.
Brancher::Split Brancher::choose_split(Length cutoff) {
  const std::vector<double>& values = relaxation_.last().values;
  std::vector<std::pair<double, int>> candidates;
  Split best;
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (choices_[edge] == Choice::open && is_fractional(values[edge])) {
      candidates.emplace_back(-pseudocost_score(edge), edge);
    }
    // With no fractional edge, which only rounding can cause, any open one will do.
    if (choices_[edge] == Choice::open && (best.edge < 0 || values[edge] > 0)) {
      best.edge = edge;
    }
  }
  std::ranges::sort(candidates);
  int trials_left = context_.tuning.strong_branchings_per_node;
  for (const auto& [negated_score, edge] : candidates) {
    const bool is_reliable = std::min(pseudocosts_[edge][0].count, pseudocosts_[edge][1].count) > 0;
    Split split{edge, -negated_score};
    if (!is_reliable) {
      if (trials_left-- <= 0 || context_.deadline.has_passed()) {
        continue;
      }
      split = strong_branch(edge, cutoff);
    }
    if (std::max(split.bounds[0], split.bounds[1]) >= cutoff) {
      return split;
    }
    if (split.score > best.score) {
      best = split;
    }
  }

  return best;
}

Brancher::Split Brancher::strong_branch(int edge, Length cutoff) {
  const Relaxed& relaxed = relaxation_.last();
  const double estimate = relaxed.bound.approximate();
  Split split{edge};
  const auto bounds = relaxation_.program().strong_branch(choices_, edge, cutoff,
                                                          context_.tuning.pivots_per_strong_branch);
  for (const int side : {0, 1}) {
    split.bounds[side] = bounds[side].whole();
    split.estimates[side] = std::min(bounds[side].approximate(), static_cast<double>(cutoff));
    update_pseudocosts(edge, side, split.estimates[side] - estimate,
                       std::abs(side - relaxed.values[edge]));
  }
  split.score = product_score(split.estimates[0] - estimate, split.estimates[1] - estimate);
  return split;
}

double Brancher::pseudocost_score(int edge) const {
  const auto pseudocost_of = [&](int side) {
    const Pseudocost& pseudocost =
        pseudocosts_[edge][side].count > 0 ? pseudocosts_[edge][side] : mean_pseudocosts_[side];
    return pseudocost.count > 0 ? pseudocost.total / pseudocost.count : 1;
  };
  const double value = relaxation_.last().values[edge];
  return product_score(pseudocost_of(0) * value, pseudocost_of(1) * (1 - value));
}

void Brancher::update_pseudocosts(int edge, int side, double rise, double shift) {
  for (Pseudocost* pseudocost : {&pseudocosts_[edge][side], &mean_pseudocosts_[side]}) {
    pseudocost->total += std::max(rise, 0.0) / std::max(shift, least_shift);
    ++pseudocost->count;
  }
}

}  // namespace leaf::solver
