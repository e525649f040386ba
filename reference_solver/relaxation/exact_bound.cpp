#include "reference_solver/relaxation/exact_bound.hpp"

#include <algorithm>
#include <cmath>

namespace leaf::solver {

ExactBound::ExactBound(const Hypergraph& graph, const std::vector<SubtourRow>& rows,
                       std::span<const double> multipliers, const Choices& choices)
    : reduced_costs_(graph.edge_count()) {
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    reduced_costs_[edge] = graph.cost(edge) * one;
  }
  std::vector<Fixed> slack_costs(rows.size());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    // Also false for a NaN.
    const bool is_usable = std::abs(multipliers[index]) < 0x1p30;
    const std::int64_t multiplier = is_usable ? std::llround(multipliers[index] * 0x1p32) : 0;
    // A cut has no limit on its slack, so its multiplier may have only one sign.
    if (multiplier == 0 || (multiplier > 0 && !rows[index].set)) {
      continue;
    }
    const SubtourRow& row = rows[index];
    value_ += Fixed{multiplier} * row.right_side;
    for (const auto [edge, coefficient] : row.terms) {
      reduced_costs_[edge] -= Fixed{multiplier} * coefficient;
    }
    slack_costs[index] -= multiplier;
    if (row.base >= 0) {
      slack_costs[row.base] += multiplier;
    }
  }
  // A tree leaves no slack in row 0.
  for (std::size_t index = 1; index < rows.size(); ++index) {
    if (slack_costs[index] < 0) {
      value_ += slack_costs[index] * (rows[index].set->size() - 1);
    }
  }
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (choices[edge] == Choice::taken ||
        (choices[edge] == Choice::open && reduced_costs_[edge] < 0)) {
      value_ += reduced_costs_[edge];
    }
  }
}

Choice ExactBound::implied_choice(int edge, Length cutoff) const {
  const Fixed cost = reduced_costs_[edge];
  if (round_up(value_ + (cost < 0 ? -cost : cost)) < cutoff) {
    return Choice::open;
  }
  return cost < 0 ? Choice::taken : Choice::banned;
}

Length ExactBound::round_up(Fixed value) {
  return static_cast<Length>(std::clamp<Fixed>((value + one - 1) >> 32, 0, unreachable));
}

}  // namespace leaf::solver
