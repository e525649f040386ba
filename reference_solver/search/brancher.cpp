#include "reference_solver/search/brancher.hpp"

#include <algorithm>

#include "reference_solver/selection/forest.hpp"

namespace leaf {
namespace {

constexpr int rounds_per_node = 6;
constexpr int probes_per_node = 4;
constexpr int pivots_per_probe = 40;
constexpr std::array<Choice, 2> sides = {Choice::banned, Choice::taken};

double merit_of(double rise_if_banned, double rise_if_taken) {
  constexpr double least_rise = 1e-3;
  return std::max(rise_if_banned, least_rise) * std::max(rise_if_taken, least_rise);
}

bool is_fractional(double value) { return value > 0 && value < 1; }

}  // namespace

Brancher::Brancher(const Hypergraph& graph, const Relaxation& relaxation, const Deadline& deadline)
    : graph_(graph),
      deadline_(deadline),
      relaxation_(relaxation),
      greedy_(graph),
      gains_(graph.edge_count()) {}

std::vector<Node> Brancher::expand(const Node& node, const Choices& root, Length cutoff,
                                   Selection& best) {
  if (!restore_choices(node, root) || !bound_node(cutoff, best)) {
    return {};
  }
  if (deadline_.has_passed()) {
    return {node};
  }
  const Relaxed& relaxed = relaxation_.last();
  const double estimate = relaxed.bound.approximate();
  const Length bound = std::max(node.bound, relaxed.bound.whole());
  if (node.shift > 0) {
    const auto [edge, choice] = node.trail->decisions.back();
    learn(edge, choice == Choice::taken ? 1 : 0, estimate - node.parent_estimate, node.shift);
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
  const auto trail = std::make_shared<const Trail>(Trail{node.trail, std::move(implied)});
  if (split.edge < 0) {
    return {{trail, bound, estimate}};
  }
  std::vector<Node> children;
  for (const int side : {0, 1}) {
    if (split.bounds[side] < cutoff) {
      children.push_back({std::make_shared<const Trail>(Trail{trail, {{split.edge, sides[side]}}}),
                          std::max(bound, split.bounds[side]),
                          std::max(estimate, split.estimates[side]), estimate,
                          std::abs(side - relaxed.values[split.edge])});
    }
  }
  return children;
}

// False if the node's decisions contradict the root's, or close a cycle.
bool Brancher::restore_choices(const Node& node, const Choices& root) {
  choices_ = root;
  for (const Trail* trail = node.trail.get(); trail != nullptr; trail = trail->before.get()) {
    for (const auto [edge, choice] : trail->decisions) {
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
    const bool may_branch =
        round >= rounds_per_node && std::ranges::any_of(relaxed.values, is_fractional);
    if (may_branch || deadline_.has_passed() || !relaxation_.tighten()) {
      best.keep_better(greedy_.build(relaxed.values));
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
      candidates.emplace_back(-expected_merit(edge), edge);
    }
    // With no fractional edge, which only rounding can cause, any open one will do.
    if (choices_[edge] == Choice::open && (best.edge < 0 || values[edge] > 0)) {
      best.edge = edge;
    }
  }
  std::ranges::sort(candidates);
  int probes_left = probes_per_node;
  for (const auto& [negated_merit, edge] : candidates) {
    const bool is_reliable = std::min(gains_[edge][0].count, gains_[edge][1].count) > 0;
    Split split{edge, -negated_merit};
    if (!is_reliable) {
      if (probes_left-- <= 0 || deadline_.has_passed()) {
        continue;
      }
      split = probe(edge, cutoff);
    }
    if (std::max(split.bounds[0], split.bounds[1]) >= cutoff) {
      return split;
    }
    if (split.merit > best.merit) {
      best = split;
    }
  }

  return best;
}

Brancher::Split Brancher::probe(int edge, Length cutoff) {
  const Relaxed& relaxed = relaxation_.last();
  const double estimate = relaxed.bound.approximate();
  Split split{edge};
  const auto bounds = relaxation_.program().probe(choices_, edge, cutoff, pivots_per_probe);
  for (const int side : {0, 1}) {
    split.bounds[side] = bounds[side].whole();
    split.estimates[side] = std::min(bounds[side].approximate(), static_cast<double>(cutoff));
    learn(edge, side, split.estimates[side] - estimate, std::abs(side - relaxed.values[edge]));
  }
  split.merit = merit_of(split.estimates[0] - estimate, split.estimates[1] - estimate);
  return split;
}

double Brancher::expected_merit(int edge) const {
  const auto mean_gain = [&](int side) {
    const Gain& gain = gains_[edge][side].count > 0 ? gains_[edge][side] : overall_gains_[side];
    return gain.count > 0 ? gain.total / gain.count : 1;
  };
  const double value = relaxation_.last().values[edge];
  return merit_of(mean_gain(0) * value, mean_gain(1) * (1 - value));
}

void Brancher::learn(int edge, int side, double rise, double shift) {
  for (Gain* gain : {&gains_[edge][side], &overall_gains_[side]}) {
    gain->total += std::max(rise, 0.0) / std::max(shift, 0.05);
    ++gain->count;
  }
}

}  // namespace leaf
