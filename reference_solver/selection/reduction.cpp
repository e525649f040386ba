#include "reference_solver/selection/reduction.hpp"

#include <algorithm>
#include <limits>

#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/selection/blocks.hpp"
#include "reference_solver/selection/forest.hpp"

namespace leaf::solver {
namespace {

// Makes the graph of some edges, with the parts of a forest as its vertices.
class Contractor {
 public:
  Contractor(const Hypergraph& graph, Forest& forest)
      : graph_(graph), forest_(forest), vertex_of_part_(graph.vertex_count(), -1) {}

  Block contract(std::vector<int> edges) {
    IndexLists all_ends;
    std::vector<int> costs;
    std::vector<int> parts;
    std::vector<int> ends;
    for (const int edge : edges) {
      ends.clear();
      for (const int end : graph_.ends(edge)) {
        const int part = forest_.part_of(end);
        if (vertex_of_part_[part] < 0) {
          vertex_of_part_[part] = static_cast<int>(parts.size());
          parts.push_back(part);
        }
        ends.push_back(vertex_of_part_[part]);
      }
      all_ends.add(ends);
      costs.push_back(graph_.cost(edge));
    }
    std::vector<Cell> cells;
    cells.reserve(parts.size());
    for (const int part : parts) {
      cells.push_back(graph_.cell(part));
      vertex_of_part_[part] = -1;
    }
    Hypergraph contracted(static_cast<int>(parts.size()), std::move(all_ends), std::move(costs),
                          std::move(cells));
    return {std::move(contracted), std::move(edges), std::move(parts)};
  }

 private:
  const Hypergraph& graph_;
  Forest& forest_;
  std::vector<int> vertex_of_part_;
};

std::vector<int> origins_of(std::vector<int> edges, const std::vector<int>& origins) {
  for (int& edge : edges) {
    edge = origins[edge];
  }
  return edges;
}

}  // namespace

std::vector<int> irreplaceable_edges(const Hypergraph& graph) {
  std::vector<std::pair<int, int>> pairs;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.rank(edge) == 1) {
      pairs.emplace_back(graph.cost(edge), edge);
    }
  }
  std::ranges::sort(pairs);
  DisjointSets joined(graph.vertex_count());
  std::vector<bool> is_in_forest(graph.edge_count());
  std::vector<Edge> tree;
  for (const auto& [cost, edge] : pairs) {
    if (const auto ends = graph.ends(edge); joined.unite(ends[0], ends[1])) {
      is_in_forest[edge] = true;
      tree.push_back({cost, ends[0], ends[1]});
    }
  }
  for (int vertex = 1; vertex < graph.vertex_count(); ++vertex) {
    if (joined.unite(0, vertex)) {
      tree.push_back({std::numeric_limits<int>::max(), 0, vertex});
    }
  }
  const Bottlenecks bottlenecks(std::move(tree));
  std::vector<int> kept;
  std::vector<int> ends;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    ends.assign(graph.ends(edge).begin(), graph.ends(edge).end());
    if (is_in_forest[edge] || graph.cost(edge) < bottlenecks.spanning_length(ends)) {
      kept.push_back(edge);
    }
  }
  return kept;
}

// With ties going to the lower index, these are all in one minimum forest, as in Borůvka's
// algorithm, so they can be taken together.
std::vector<int> cheapest_at_plain_vertices(const Hypergraph& graph) {
  std::vector<int> cheapest;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const auto edges = graph.edges_at(vertex);
    if (std::ranges::all_of(edges, [&](int edge) { return graph.rank(edge) == 1; })) {
      cheapest.push_back(
          *std::ranges::min_element(edges, {}, [&](int edge) { return graph.cost(edge); }));
    }
  }
  return cheapest;
}

std::optional<Reduction> reduce(const Hypergraph& graph, const Choices& choices) {
  Forest taken(graph);
  std::vector<int> open;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (choices[edge] == Choice::open) {
      open.push_back(edge);
    } else if (choices[edge] == Choice::taken && !taken.add(edge)) {
      return std::nullopt;
    }
  }
  Contractor contractor(graph, taken);
  while (taken.part_count() > 1) {
    std::erase_if(open, [&](int edge) { return !taken.fits(edge); });
    if (open.empty()) {
      return std::nullopt;
    }
    open = origins_of(irreplaceable_edges(contractor.contract(open).graph), open);
    const Block rest = contractor.contract(open);
    BlockStructure structure = find_blocks(rest.graph);
    if (!structure.is_connected || rest.graph.vertex_count() < taken.part_count()) {
      return std::nullopt;
    }
    const std::size_t taken_before = taken.edges().size();
    for (const int bridge : structure.bridges) {
      if (!taken.add(open[bridge])) {
        return std::nullopt;
      }
    }
    for (const int edge : cheapest_at_plain_vertices(rest.graph)) {
      taken.add(open[edge]);
    }
    if (taken.edges().size() == taken_before) {
      Reduction reduction{{taken.edges(), taken.cost()}, {}};
      for (std::vector<int>& edges : structure.blocks) {
        reduction.blocks.push_back(contractor.contract(origins_of(std::move(edges), open)));
      }
      return reduction;
    }
  }
  return Reduction{taken.selection(), {}};
}

}  // namespace leaf::solver
