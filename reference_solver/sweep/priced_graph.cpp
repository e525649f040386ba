#include "reference_solver/sweep/priced_graph.hpp"

#include <algorithm>
#include <utility>

namespace leaf::solver {

PricedGraph::PricedGraph(const Hypergraph& graph, Prices prices)
    : graph_(&graph),
      prices_(std::move(prices)),
      sets_at_(prices_.sets().transposed(graph.vertex_count())),
      base_(prices_.base()) {
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    reduced_costs_.push_back(prices_.reduced_cost(graph.ends(edge), graph.cost(edge)));
    base_ += std::min<Amount>(reduced_costs_.back(), 0);
  }
}

std::vector<int> PricedGraph::live_edges(const Choices& choices, Length cutoff) const {
  std::vector<int> edges;
  for (int edge = 0; edge < graph_->edge_count(); ++edge) {
    const Amount cost = reduced_costs_[edge];
    if (cost < 0 || (cost < ceiling(cutoff) && choices[edge] != Choice::banned)) {
      edges.push_back(edge);
    }
  }
  std::ranges::stable_sort(edges, {}, [&](int edge) { return reduced_costs_[edge]; });
  return edges;
}

}  // namespace leaf::solver
