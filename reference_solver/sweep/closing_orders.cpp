#include "reference_solver/sweep/closing_orders.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace leaf::solver {
namespace {

// Orders from neighbouring vertices are alike, so this many starts are a fair sample.
constexpr int most_starts = 64;
// Which edges show the shape of a yard differs from pattern to pattern. Longer ones hide it.
constexpr std::array<int, 2> largest_ranks = {2, 4};
// The estimated work of a step is the size of its frontier to this power.
constexpr int steepness = 8;

IndexLists neighbours_by(const Hypergraph& graph, std::span<const int> edges, int largest_rank) {
  std::vector<bool> is_live(graph.edge_count());
  for (const int edge : edges) {
    is_live[edge] = true;
  }
  IndexLists neighbours;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    std::vector<int> found;
    for (const int edge : graph.edges_at(vertex)) {
      if (graph.rank(edge) == 1 || (is_live[edge] && graph.rank(edge) <= largest_rank)) {
        found.insert(found.end(), graph.ends(edge).begin(), graph.ends(edge).end());
      }
    }
    std::ranges::sort(found);
    neighbours.add({found.begin(), std::unique(found.begin(), found.end())});
  }
  return neighbours;
}

// Always closes the frontier's vertex that brings in the fewest new ones; of those, the oldest.
std::vector<int> order_from(int start, const IndexLists& neighbours) {
  const int count = neighbours.count();
  std::vector<int> newcomers(count);
  for (int vertex = 0; vertex < count; ++vertex) {
    newcomers[vertex] = static_cast<int>(neighbours[vertex].size());
  }
  std::vector<bool> is_reached(count);
  std::vector<int> frontier;
  const auto reach = [&](int vertex) {
    if (!is_reached[vertex]) {
      is_reached[vertex] = true;
      frontier.push_back(vertex);
      std::ranges::for_each(neighbours[vertex], [&](int other) { --newcomers[other]; });
    }
  };
  std::vector<int> order;
  while (std::ssize(order) < count) {
    for (; frontier.empty(); start = (start + 1) % count) {
      reach(start);
    }
    order.push_back(std::ranges::min(frontier, {}, [&](int vertex) { return newcomers[vertex]; }));
    std::erase(frontier, order.back());
    std::ranges::for_each(neighbours[order.back()], reach);
  }
  return order;
}

double work_of(std::span<const int> order, const Hypergraph& graph, std::span<const int> edges) {
  const std::vector<int> places = places_in(order);
  std::vector<int> reached_at = places;
  for (const int edge : edges) {
    const int first = std::ranges::min(graph.ends(edge), {}, [&](int end) { return places[end]; });
    for (const int end : graph.ends(edge)) {
      reached_at[end] = std::min(reached_at[end], places[first]);
    }
  }
  std::ranges::sort(reached_at);
  double work = 0;
  for (int step = 0; step < std::ssize(order); ++step) {
    work +=
        std::pow(std::ranges::upper_bound(reached_at, step) - reached_at.begin() - step, steepness);
  }
  return work;
}

}  // namespace

std::vector<std::vector<int>> closing_orders(const Hypergraph& graph, std::span<const int> edges,
                                             std::size_t count) {
  // Orders with the very same estimate are mirror images, or the same.
  std::map<double, std::vector<int>> by_work;
  for (const int rank : largest_ranks) {
    const IndexLists neighbours = neighbours_by(graph, edges, rank);
    for (int start = 0; start < graph.vertex_count();
         start += 1 + graph.vertex_count() / most_starts) {
      std::vector<int> order = order_from(start, neighbours);
      double work = work_of(order, graph, edges);
      std::ranges::reverse(order);
      work += work_of(order, graph, edges);
      by_work.try_emplace(work, std::move(order));
    }
  }
  std::vector<std::vector<int>> orders;
  for (auto next = by_work.begin(); next != by_work.end() && orders.size() < count; ++next) {
    orders.push_back(std::move(next->second));
  }
  return orders;
}

std::vector<int> places_in(std::span<const int> order) {
  std::vector<int> places(order.size());
  for (int place = 0; place < std::ssize(order); ++place) {
    places[order[place]] = place;
  }
  return places;
}

}  // namespace leaf::solver
