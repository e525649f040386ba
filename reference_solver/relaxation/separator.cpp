#include "reference_solver/relaxation/separator.hpp"

#include <algorithm>
#include <numeric>

#include "reference_solver/geometry/disjoint_sets.hpp"
#include "reference_solver/relaxation/overfull_sets.hpp"

namespace leaf {
namespace {

// Smaller sets are not searched for holes.
constexpr int least_size_with_holes = 16;
constexpr int largest_neighbourly_rank = 2;
constexpr int remembered_per_vertex = 8;

std::vector<std::vector<int>> components_of(const Hypergraph& graph) {
  DisjointSets parts(graph.vertex_count());
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    for (const int vertex : graph.ends(edge)) {
      parts.unite(vertex, graph.ends(edge).front());
    }
  }
  std::vector<std::vector<int>> components(graph.vertex_count());
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    components[parts.find(vertex)].push_back(vertex);
  }
  std::erase_if(components, [](const std::vector<int>& vertices) { return vertices.empty(); });
  return components;
}

// Adds all that hangs on the set by whole edges no dearer than its own dearest. Such an edge keeps
// the violation as it is.
std::vector<int> grown(std::vector<int> set, const Support& support) {
  const Hypergraph& graph = support.graph();
  std::vector<char> is_inside(graph.vertex_count());
  for (const int vertex : set) {
    is_inside[vertex] = 1;
  }
  double level = 0;
  for (const int vertex : set) {
    for (const int edge : graph.edges_at(vertex)) {
      const auto is_another = [&](int end) { return end != vertex && is_inside[end] != 0; };
      if (std::ranges::any_of(graph.ends(edge), is_another)) {
        level = std::max(level, graph.cost_per_merge(edge));
      }
    }
  }
  for (std::size_t next = 0; next < set.size(); ++next) {
    for (const int edge : graph.edges_at(set[next])) {
      if (support.value(edge) < 1 || graph.cost_per_merge(edge) > level) {
        continue;
      }
      for (const int end : graph.ends(edge)) {
        if (std::exchange(is_inside[end], 1) == 0) {
          set.push_back(end);
        }
      }
    }
  }
  return set;
}

}  // namespace

Separator::Separator(const Hypergraph& graph) : graph_(&graph), order_(graph.vertex_count()) {
  std::iota(order_.begin(), order_.end(), 0);
  std::vector<int> listed_for(graph.vertex_count(), -1);
  std::vector<int> near;
  for (const int vertex : order_) {
    near.clear();
    listed_for[vertex] = vertex;
    for (const int edge : graph.edges_at(vertex)) {
      for (const int end : graph.ends(edge)) {
        if (graph.rank(edge) <= largest_neighbourly_rank &&
            std::exchange(listed_for[end], vertex) != vertex) {
          near.push_back(end);
        }
      }
    }
    neighbours_.add(near);
  }
}

Subtours Separator::first_sets(const Deadline& deadline) const {
  const int count = graph_->vertex_count();
  Subtours sets;
  std::vector<std::vector<int>> members(count);
  for (int vertex = 0; vertex < count; ++vertex) {
    members[vertex] = {vertex};
    sets.push_back(std::make_shared<const Subtour>(count, members[vertex], true));
  }
  std::vector<int> edges;
  for (int edge = 0; edge < graph_->edge_count(); ++edge) {
    if (graph_->rank(edge) == 1) {
      sets.push_back(std::make_shared<const Subtour>(count, graph_->ends(edge), false));
      edges.push_back(edge);
    }
  }
  std::ranges::stable_sort(edges, {}, [&](int edge) { return graph_->cost(edge); });
  DisjointSets parts(count);
  for (const int edge : edges) {
    const int a = parts.find(graph_->ends(edge)[0]);
    const int b = parts.find(graph_->ends(edge)[1]);
    if (!deadline.has_passed() && parts.unite(a, b)) {
      std::vector<int>& joined = members[parts.find(a)];
      const std::vector<int> joining = std::move(members[a + b - parts.find(a)]);
      joined.insert(joined.end(), joining.begin(), joining.end());
      std::ranges::move(without_holes(joined, nullptr), std::back_inserter(sets));
    }
  }
  return sets;
}

void Separator::remember(const Subtours& sets) {
  remembered_.insert(remembered_.end(), sets.begin(), sets.end());
  const std::ptrdiff_t excess =
      std::ssize(remembered_) - remembered_per_vertex * graph_->vertex_count();
  if (excess > 0) {
    remembered_.erase(remembered_.begin(), remembered_.begin() + excess);
  }
}

Subtours Separator::violated_sets(const std::vector<double>& values, const Deadline& deadline) {
  const int count = graph_->vertex_count();
  Support support(*graph_, values);
  Subtours violated;
  const auto offer = [&](const std::shared_ptr<const Subtour>& set) {
    const bool is_violated = support.violates(*set);
    if (is_violated) {
      violated.push_back(set);
    }
    return is_violated;
  };
  const auto offer_without_holes = [&](const std::vector<int>& set) {
    if (!deadline.has_passed()) {
      std::ranges::for_each(without_holes(set, &support.graph()), offer);
    }
  };
  std::erase_if(remembered_, offer);
  for (int vertex = 0; vertex < count; ++vertex) {
    double degree = 0;
    for (const int edge : support.graph().edges_at(vertex)) {
      degree += support.value(edge);
    }
    if (degree < 1) {
      offer(std::make_shared<const Subtour>(count, std::span(&vertex, 1), true));
    }
  }
  if (const auto components = components_of(support.graph()); components.size() > 1) {
    for (const std::vector<int>& component : components) {
      offer_without_holes(component);
      offer(std::make_shared<const Subtour>(count, component, true));
    }
  }

  // std::shuffle differs between libraries, and the moves that are written must not.
  for (std::size_t last = order_.size() - 1; last > 0; --last) {
    std::swap(order_[last], order_[shuffler_() % (last + 1)]);
  }
  for (const std::vector<int>& set : overfull_sets(support, order_)) {
    offer_without_holes(set);
    offer_without_holes(grown(set, support));
  }
  return violated;
}

// One set for each component of the complement: everything but that component.
Subtours Separator::without_holes(const std::vector<int>& set, const Hypergraph* support) const {
  const int count = graph_->vertex_count();
  if (std::ssize(set) < least_size_with_holes) {
    return {std::make_shared<const Subtour>(count, set, false)};
  }
  std::vector<char> is_seen(count);
  for (const int vertex : set) {
    is_seen[vertex] = 1;
  }
  std::vector<int> hole;
  const auto visit = [&](std::span<const int> vertices) {
    for (const int vertex : vertices) {
      if (std::exchange(is_seen[vertex], 1) == 0) {
        hole.push_back(vertex);
      }
    }
  };
  Subtours sets;
  for (int start = 0; start < count; ++start) {
    hole.clear();
    visit({&start, 1});
    for (std::size_t next = 0; next < hole.size();) {
      const int vertex = hole[next++];
      visit(neighbours_[vertex]);
      for (const int edge :
           support == nullptr ? std::span<const int>() : support->edges_at(vertex)) {
        visit(support->ends(edge));
      }
    }
    // The constraint for a hole of one vertex is offered in any case.
    if (hole.size() > 1) {
      sets.push_back(std::make_shared<const Subtour>(count, hole, true));
    }
  }
  return sets;
}

}  // namespace leaf
