#include "reference_solver/sweep/closing_orders.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace leaf::solver {
namespace {

// Dearer edges than so many are seldom taken, and would hide the shape of the yard.
constexpr std::size_t likely_edges_per_vertex = 2;
// Orders from neighbouring vertices are alike, so this many starts are a fair sample.
constexpr int most_starts = 32;
// A front that is aslant to a pattern often cuts fewer of its ties.
constexpr std::array<Cell, 8> headings = {
    {{1, 1}, {-1, 1}, {2, 1}, {-2, 1}, {1, 2}, {-1, 2}, {1, 0}, {0, 1}}};
// A front leaves a vertex behind by this share of their spacing for each that it would bring in.
constexpr double lag_per_newcomer = 0.8;
// The estimated work of a step is the size of its frontier to this power.
constexpr int steepness = 8;
// Orders are alike if a vertex's two places differ by less than this share of all, on average.
constexpr double least_difference = 0.08;

IndexLists neighbours_by(const Hypergraph& graph, std::span<const int> edges) {
  std::vector<bool> is_chosen(graph.edge_count());
  for (const int edge : edges) {
    is_chosen[edge] = true;
  }
  IndexLists neighbours;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    std::vector<int> found = {vertex};
    for (const int edge : graph.edges_at(vertex)) {
      if (graph.rank(edge) == 1 || is_chosen[edge]) {
        found.insert(found.end(), graph.ends(edge).begin(), graph.ends(edge).end());
      }
    }
    std::ranges::sort(found);
    neighbours.add({found.begin(), std::unique(found.begin(), found.end())});
  }
  return neighbours;
}

// Always closes the vertex that is least in `lags` plus the new ones that it brings in; of those,
// the oldest. It chooses among `open`, and those that have been brought in.
std::vector<int> greedy_order(std::vector<int> open, std::vector<double> lags,
                              const IndexLists& neighbours) {
  const int count = neighbours.count();
  std::vector<bool> is_reached(count);
  std::vector<bool> is_listed(count);
  for (int vertex = 0; vertex < count; ++vertex) {
    lags[vertex] += static_cast<double>(neighbours[vertex].size());
  }
  std::ranges::for_each(open, [&](int vertex) { is_listed[vertex] = true; });
  const auto reach = [&](int vertex) {
    if (!is_reached[vertex]) {
      is_reached[vertex] = true;
      std::ranges::for_each(neighbours[vertex], [&](int other) { --lags[other]; });
    }
    if (!is_listed[vertex]) {
      is_listed[vertex] = true;
      open.push_back(vertex);
    }
  };
  std::vector<int> order;
  for (int spare = 0; std::ssize(order) < count;) {
    for (; open.empty(); ++spare) {
      reach(spare);
    }
    order.push_back(std::ranges::min(open, {}, [&](int vertex) { return lags[vertex]; }));
    std::erase(open, order.back());
    std::ranges::for_each(neighbours[order.back()], reach);
  }
  return order;
}

// A nearly straight front.
std::vector<int> order_towards(Cell heading, const Hypergraph& graph,
                               const IndexLists& neighbours) {
  std::vector<int> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  const auto along = [&](Cell way) {
    return [&graph, way](int vertex) {
      return way.x * graph.cell(vertex).x + way.y * graph.cell(vertex).y;
    };
  };
  const auto extent = [&](Cell way) {
    const auto [first, last] = std::ranges::minmax(all, {}, along(way));
    return along(way)(last) - along(way)(first) + 1.0;
  };
  const double spacing = std::sqrt(extent({1, 0}) * extent({0, 1}) / graph.vertex_count() *
                                   (heading.x * heading.x + heading.y * heading.y));
  std::vector<double> lags(all.size());
  std::ranges::transform(all, lags.begin(), [&](int vertex) {
    return along(heading)(vertex) / (lag_per_newcomer * spacing);
  });
  std::ranges::stable_sort(all, {}, along({-heading.y, heading.x}));
  return greedy_order(std::move(all), std::move(lags), neighbours);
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

// Also if one is like the other's reverse.
bool are_alike(std::span<const int> order, std::span<const int> other) {
  const std::vector<int> places = places_in(other);
  const auto count = static_cast<int>(order.size());
  double forwards = 0;
  double backwards = 0;
  for (int place = 0; place < count; ++place) {
    forwards += std::abs(places[order[place]] - place);
    backwards += std::abs(places[order[place]] - (count - 1 - place));
  }
  return std::min(forwards, backwards) < least_difference * count * count;
}

}  // namespace

std::vector<std::vector<int>> closing_orders(const Hypergraph& graph, std::span<const int> edges,
                                             std::size_t count) {
  const int vertices = graph.vertex_count();
  edges = edges.first(std::min(edges.size(), likely_edges_per_vertex * vertices));
  const IndexLists neighbours = neighbours_by(graph, edges);
  std::multimap<double, std::vector<int>> by_work;
  for (int start = 0; start < vertices; start += 1 + vertices / most_starts) {
    std::vector<int> order = greedy_order({start}, std::vector<double>(vertices), neighbours);
    double work = work_of(order, graph, edges);
    std::ranges::reverse(order);
    work += work_of(order, graph, edges);
    by_work.emplace(work, std::move(order));
  }
  std::vector<std::vector<int>> orders;
  for (auto next = by_work.begin(); next != by_work.end() && 3 * orders.size() < count; ++next) {
    if (std::ranges::none_of(orders,
                             [&](const auto& kept) { return are_alike(kept, next->second); })) {
      orders.push_back(std::move(next->second));
    }
  }
  for (const Cell heading :
       std::span(headings).first(std::min(headings.size(), count - orders.size()))) {
    orders.push_back(order_towards(heading, graph, neighbours));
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
