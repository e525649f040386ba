#include "reference_solver/relaxation/separator.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

#include "reference_solver/geometry/disjoint_sets.hpp"
#include "reference_solver/relaxation/holes.hpp"
#include "reference_solver/relaxation/overfull_sets.hpp"
#include "reference_solver/scheduling/fork_join.hpp"

namespace leaf::solver {
namespace {

// Longer combs reach over a set's rim, and would join its holes to the outside.
constexpr int largest_neighbour_rank = 2;
// Testing an old set is cheaper than finding it again, until the pool is many times the graph.
constexpr int remembered_per_vertex = 8;
// Enough to pay for handing a job to another thread.
constexpr std::size_t sets_per_job = 32;
constexpr std::size_t remembered_per_job = 512;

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

// Adds all that hangs on the set by whole edges no costlier than its own costliest. Such an edge
// keeps the violation as it is.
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

// For each vertex: those in `known`, and those that an edge of at most that rank joins it to.
IndexLists neighbours_in(const Hypergraph& graph, int largest_rank, const IndexLists* known) {
  IndexLists neighbours;
  std::vector<int> listed_for(graph.vertex_count(), -1);
  std::vector<int> near;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    near.clear();
    listed_for[vertex] = vertex;
    const auto list = [&](std::span<const int> others) {
      for (const int other : others) {
        if (std::exchange(listed_for[other], vertex) != vertex) {
          near.push_back(other);
        }
      }
    };
    if (known != nullptr) {
      list((*known)[vertex]);
    }
    for (const int edge : graph.edges_at(vertex)) {
      if (graph.rank(edge) <= largest_rank) {
        list(graph.ends(edge));
      }
    }
    neighbours.add(near);
  }
  return neighbours;
}

void drop_repeats(std::vector<std::vector<int>>& sets) {
  std::unordered_set<std::uint64_t> seen;
  std::erase_if(sets, [&](const std::vector<int>& set) {
    std::uint64_t sum = 0;
    for (const int vertex : set) {
      const std::uint64_t spread = static_cast<std::uint64_t>(vertex + 1) * 0x9E37'79B9'7F4A'7C15U;
      sum += (spread ^ spread >> 32U) * spread;
    }
    return !seen.insert(sum).second;
  });
}

void append(Subtours& sets, Subtours more) { std::ranges::move(more, std::back_inserter(sets)); }

}  // namespace

Separator::Separator(const Hypergraph& graph)
    : graph_(&graph),
      neighbours_(neighbours_in(graph, largest_neighbour_rank, nullptr)),
      order_(graph.vertex_count()) {
  std::iota(order_.begin(), order_.end(), 0);
}

Subtours Separator::first_sets(const Deadline& deadline) const {
  const int count = graph_->vertex_count();
  Subtours sets;
  for (int vertex = 0; vertex < count; ++vertex) {
    sets.push_back(std::make_shared<const Subtour>(count, std::span(&vertex, 1), true));
  }
  std::vector<int> edges;
  for (int edge = 0; edge < graph_->edge_count(); ++edge) {
    if (graph_->rank(edge) == 1) {
      sets.push_back(std::make_shared<const Subtour>(count, graph_->ends(edge), false));
      edges.push_back(edge);
    }
  }
  std::ranges::stable_sort(edges, {}, [&](int edge) { return graph_->cost(edge); });
  // A component is a stretch of a chain of vertices, and a join links two chains.
  struct Stretch {
    int first;
    int last;
  };
  std::vector<Stretch> chains(count);
  for (int vertex = 0; vertex < count; ++vertex) {
    chains[vertex] = {vertex, vertex};
  }
  std::vector<int> next(count);
  std::vector<Stretch> components;
  DisjointSets parts(count);
  for (const int edge : edges) {
    const int a = parts.find(graph_->ends(edge)[0]);
    const int b = parts.find(graph_->ends(edge)[1]);
    if (parts.unite(a, b)) {
      next[chains[a].last] = chains[b].first;
      components.push_back(chains[parts.find(a)] = {chains[a].first, chains[b].last});
    }
  }
  std::vector<Subtours> found(components.size());
  fork_join_ranges(found.size(), sets_per_job, [&](std::size_t first, std::size_t end) {
    HoleFinder holes(neighbours_);
    for (std::size_t index = first; index < end && !deadline.has_passed(); ++index) {
      std::vector<int> members = {components[index].first};
      while (members.back() != components[index].last) {
        members.push_back(next[members.back()]);
      }
      found[index] = holes.without_holes(members);
    }
  });
  for (Subtours& some : found) {
    append(sets, std::move(some));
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
  const Support support(*graph_, values);
  Subtours recalled;
  Subtours discovered;
  parallel_invoke([&] { discovered = discover(support, deadline); },
                  [&] { recalled = recall(support); });
  append(recalled, std::move(discovered));
  return recalled;
}

// The violated sets among those remembered, which it then forgets.
Subtours Separator::recall(const Support& support) {
  Subtours violated(remembered_.size());
  fork_join_ranges(remembered_.size(), remembered_per_job, [&](std::size_t first, std::size_t end) {
    ViolationTest test(support);
    for (std::size_t index = first; index < end; ++index) {
      if (test.is_violated(*remembered_[index])) {
        violated[index].swap(remembered_[index]);
      }
    }
  });
  std::erase(remembered_, nullptr);
  std::erase(violated, nullptr);
  return violated;
}

Subtours Separator::discover(const Support& support, const Deadline& deadline) {
  const int count = graph_->vertex_count();
  Subtours violated;
  std::vector<std::vector<int>> sets = components_of(support.graph());
  if (sets.size() == 1) {
    sets.clear();
  }
  for (const std::vector<int>& component : sets) {
    violated.push_back(std::make_shared<const Subtour>(count, component, true));
  }
  for (int vertex = 0; vertex < count; ++vertex) {
    double degree = 0;
    for (const int edge : support.graph().edges_at(vertex)) {
      degree += support.value(edge);
    }
    if (degree < 1) {
      violated.push_back(std::make_shared<const Subtour>(count, std::span(&vertex, 1), true));
    }
  }
  ViolationTest test(support);
  std::erase_if(violated, [&](const auto& set) { return !test.is_violated(*set); });

  // std::shuffle differs between libraries, and the moves that are written must not.
  for (std::size_t last = order_.size() - 1; last > 0; --last) {
    std::swap(order_[last], order_[shuffler_() % (last + 1)]);
  }
  std::vector<std::vector<int>> overfull = overfull_sets(support, order_);
  if (sets.empty() && overfull.empty()) {
    return violated;
  }
  const std::size_t first_overfull = sets.size();
  sets.resize(first_overfull + 2 * overfull.size());
  fork_join_ranges(overfull.size(), sets_per_job, [&](std::size_t first, std::size_t end) {
    for (std::size_t index = first; index < end; ++index) {
      sets[first_overfull + 2 * index + 1] = grown(overfull[index], support);
      sets[first_overfull + 2 * index] = std::move(overfull[index]);
    }
  });
  drop_repeats(sets);

  const IndexLists neighbours = neighbours_in(support.graph(), count, &neighbours_);
  std::vector<Subtours> found(sets.size());
  fork_join_ranges(sets.size(), sets_per_job, [&](std::size_t first, std::size_t end) {
    HoleFinder holes(neighbours);
    ViolationTest own_test(support);
    for (std::size_t index = first; index < end && !deadline.has_passed(); ++index) {
      found[index] = holes.without_holes(sets[index]);
      std::erase_if(found[index], [&](const auto& set) { return !own_test.is_violated(*set); });
    }
  });
  for (Subtours& some : found) {
    append(violated, std::move(some));
  }
  return violated;
}

}  // namespace leaf::solver
