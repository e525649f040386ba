#include "reference_solver/relaxation/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "reference_solver/relaxation/parity_cuts.hpp"
#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// Every pivot pays for an idle row, and the separator's pool brings one back cheaply.
constexpr int most_idle_solves = 2;
// Removing rows while the bound moves by less than this could go round in circles.
constexpr double least_change_for_removal = 1e-4;
// Beside a higher price, the simplex method would lose the edges' costs in rounding.
constexpr Length highest_penalty = Length{1} << 26;

// Any price gives valid bounds. With this one, a solution that lacks a whole merge is cut off.
Length penalty_for(const Hypergraph& graph, Length cutoff) {
  Length highest_cost = 0;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    highest_cost = std::max<Length>(highest_cost, graph.cost(edge));
  }
  return std::min({cutoff, highest_cost * graph.vertex_count(), highest_penalty});
}

}  // namespace

Relaxation::Relaxation(const Hypergraph& graph, const Subtours& hints, Length cutoff,
                       const Deadline& deadline)
    : graph_(graph),
      deadline_(deadline),
      program_(graph, penalty_for(graph, cutoff), deadline),
      separator_(graph) {
  for (const Subtours& sets : {hints, separator_.first_sets(deadline)}) {
    for (const auto& set : sets) {
      program_.add_row(set);
    }
  }
}

Relaxation::Relaxation(const Hypergraph& graph, const Relaxation& other)
    : graph_(graph),
      deadline_(other.deadline_),
      program_(graph, other.program_),
      separator_(graph) {
  separator_.remember(other.separator_.remembered());
}

const Relaxed& Relaxation::solve(const Choices& choices, Length cutoff) {
  return last_ = program_.solve(choices, cutoff);
}

Relaxation::Growth Relaxation::tighten_and_cut(bool is_cutting) {
  Subtours violated;
  std::vector<SubtourRow> cuts;
  parallel_invoke([&] { violated = separator_.violated_sets(last_.values, deadline_); },
                  [&] {
                    if (is_cutting) {
                      cuts = parity_cuts(graph_, program_.rows().all(), last_.values);
                    }
                  },
                  is_cutting);
  bool has_grown = program_.add_columns(last_);
  for (const auto& set : violated) {
    has_grown = program_.add_row(set) || has_grown;
  }
  if (has_grown &&
      std::abs(last_.bound.approximate() - bound_at_last_removal_) > least_change_for_removal) {
    bound_at_last_removal_ = last_.bound.approximate();
    separator_.remember(program_.remove_idle_rows(most_idle_solves));
    program_.remove_costly_columns(last_);
  }
  for (SubtourRow& cut : cuts) {
    program_.add_cut(std::move(cut));
  }
  return {has_grown, !cuts.empty()};
}

Subtours Relaxation::binding_sets() const {
  Subtours sets;
  for (const SubtourRow& row : program_.rows().all()) {
    if (row.set && row.idle_solves == 0) {
      sets.push_back(row.set);
    }
  }
  return sets;
}

}  // namespace leaf::solver
