#include "reference_solver/selection/blocks.hpp"

#include <algorithm>

namespace leaf::solver {

BlockStructure find_blocks(const Hypergraph& graph) {
  // Nodes are the vertices, and then the edges.
  const int vertices = graph.vertex_count();
  const int nodes = vertices + graph.edge_count();
  std::vector<int> entered(nodes, -1);
  std::vector<int> lowest(nodes);
  std::vector<bool> is_bridge(graph.edge_count());
  struct Visit {
    int node;
    std::size_t next;
    std::size_t edges_before;
  };
  std::vector<Visit> path = {{0, 0, 0}};
  std::vector<int> edges;
  int clock = 0;
  entered[0] = clock++;
  BlockStructure structure;
  while (!path.empty()) {
    const Visit visit = path.back();
    const bool is_vertex = visit.node < vertices;
    const auto around = is_vertex ? graph.edges_at(visit.node) : graph.ends(visit.node - vertices);
    if (visit.next < around.size()) {
      const int node = around[path.back().next++] + (is_vertex ? vertices : 0);
      if (entered[node] < 0) {
        entered[node] = lowest[node] = clock++;
        path.push_back({node, 0, edges.size()});
      }
      lowest[visit.node] = std::min(lowest[visit.node], entered[node]);
      continue;
    }
    path.pop_back();
    if (path.empty()) {
      break;
    }
    const int parent = path.back().node;
    lowest[parent] = std::min(lowest[parent], lowest[visit.node]);
    const bool is_cut_off = lowest[visit.node] >= entered[parent];
    if (!is_vertex) {
      edges.push_back(visit.node - vertices);
    }
    if (is_cut_off && !is_vertex) {
      const auto first = edges.begin() + static_cast<std::ptrdiff_t>(visit.edges_before);
      std::sort(first, edges.end());
      structure.blocks.emplace_back(first, edges.end());
      edges.erase(first, edges.end());
    } else if (is_cut_off && !is_bridge[parent - vertices]) {
      is_bridge[parent - vertices] = true;
      structure.bridges.push_back(parent - vertices);
    }
  }
  structure.is_connected = clock == nodes;
  return structure;
}

}  // namespace leaf::solver
