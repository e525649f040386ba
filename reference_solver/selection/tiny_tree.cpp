#include "reference_solver/selection/tiny_tree.hpp"

namespace leaf::solver {

Selection tiny_tree(const Hypergraph& graph) {
  std::vector<unsigned> masks(graph.edge_count());
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    for (const int vertex : graph.ends(edge)) {
      masks[edge] |= 1U << vertex;
    }
  }
  struct Step {
    Length cost = unreachable;
    int edge = -1;
    unsigned from = 0;
  };
  std::vector<Step> best(std::size_t{1} << graph.vertex_count());
  best[1].cost = 0;
  for (unsigned built = 1; built < best.size(); built += 2) {
    const Length cost = best[built].cost;
    for (int edge = 0; cost < unreachable && edge < graph.edge_count(); ++edge) {
      const unsigned shared = built & masks[edge];
      if (shared != 0 && (shared & (shared - 1)) == 0 &&
          cost + graph.cost(edge) < best[built | masks[edge]].cost) {
        best[built | masks[edge]] = {cost + graph.cost(edge), edge, built};
      }
    }
  }
  Selection tree{{}, best.back().cost};
  for (Step step = best.back(); step.edge >= 0; step = best[step.from]) {
    tree.edges.push_back(step.edge);
  }
  return tree;
}

}  // namespace leaf::solver
