#include "reference_solver/relaxation/support.hpp"

namespace leaf::solver {
namespace {

// Well above the simplex method's tolerances, so that a row that it has met is not offered again.
constexpr double least_violation = 1e-4;

Hypergraph used_edges(const Hypergraph& graph, const std::vector<double>& values,
                      std::vector<double>& used_values) {
  IndexLists ends;
  std::vector<int> costs;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (values[edge] > 0) {
      ends.add(graph.ends(edge));
      costs.push_back(graph.cost(edge));
      used_values.push_back(values[edge]);
    }
  }
  return {graph.vertex_count(), std::move(ends), std::move(costs)};
}

}  // namespace

Support::Support(const Hypergraph& graph, const std::vector<double>& values)
    : graph_(used_edges(graph, values, values_)), missing_merges_(graph.vertex_count() - 1) {
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    missing_merges_ -= graph_.rank(edge) * values_[edge];
  }
}

bool ViolationTest::is_violated(const Subtour& set) {
  const Hypergraph& graph = support_.graph();
  std::size_t count = 0;
  for (const int vertex : set.smaller_side()) {
    for (const int edge : graph.edges_at(vertex)) {
      touched_[count] = edge;
      count += hits_[edge]++ == 0 ? 1 : 0;
    }
  }
  // A large set is counted from the whole graph, less what its complement takes away.
  const bool is_large = set.is_large();
  const auto side = static_cast<double>(set.smaller_side().size());
  double slack = is_large ? support_.missing_merges() - side : side - 1;
  for (const int edge : std::span(touched_).first(count)) {
    const int hits = std::exchange(hits_[edge], 0);
    slack += support_.value(edge) * (is_large ? std::min(hits, graph.rank(edge)) : 1 - hits);
  }
  return slack < -least_violation;
}

}  // namespace leaf::solver
