#include "reference_solver/relaxation/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "reference_solver/relaxation/parity_cuts.hpp"
#include "reference_solver/shared_work.hpp"

namespace leaf {
namespace {

constexpr int most_idle_solves = 2;

// Any price gives valid bounds. With this one, a solution that lacks a whole merge is cut off.
Length penalty_for(const Hypergraph& graph, Length cutoff) {
  Length dearest = 0;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    dearest = std::max<Length>(dearest, graph.cost(edge));
  }
  return std::min({cutoff, dearest * graph.vertex_count(), Length{1} << 26});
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

const Relaxed& Relaxation::solve(const Choices& choices, Length cutoff) {
  return last_ = program_.solve(choices, cutoff);
}

Relaxation::Growth Relaxation::tighten_and_cut(bool is_cutting) {
  Subtours violated;
  std::vector<SubtourRow> cuts;
  side_by_side([&] { violated = separator_.violated_sets(last_.values, deadline_); },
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
  // Removing rows while the bound stands still could go round in circles.
  if (has_grown && std::abs(last_.bound.approximate() - bound_at_last_removal_) > 1e-4) {
    bound_at_last_removal_ = last_.bound.approximate();
    separator_.remember(program_.remove_idle_rows(most_idle_solves));
    program_.remove_dear_columns(last_);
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

}  // namespace leaf
