#include "reference_solver/relaxation/overfull_sets.hpp"

#include <algorithm>
#include <utility>

namespace leaf::solver {
namespace {

// Less than this is what rounding left of a zero.
constexpr double flow_tolerance = 1e-7;

class SupplyNetwork {
 public:
  explicit SupplyNetwork(const Support& support)
      : graph_(support.graph()),
        demand_(graph_.vertex_count(), -1),
        reached_(graph_.vertex_count()),
        edge_seen_at_(graph_.edge_count()) {
    for (int edge = 0; edge < graph_.edge_count(); ++edge) {
      spare_.push_back(support.value(edge));
      first_flow_.push_back(static_cast<int>(flows_.size()));
      for (const int vertex : graph_.ends(edge)) {
        demand_[vertex] += support.value(edge);
        flows_.push_back(0);
      }
    }
    for (int vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      satisfy(vertex);
    }
  }

  // Asks one more unit for the vertex and then takes it out. If that failed, frontier() says why.
  bool try_and_remove(int vertex) {
    demand_[vertex] += 1;
    const bool is_met = satisfy(vertex);
    for (const int edge : graph_.edges_at(vertex)) {
      spare_[edge] += std::exchange(flow(edge, vertex), 0);
    }
    return is_met;
  }

  [[nodiscard]] const std::vector<int>& frontier() const { return queue_; }

 private:
  // How a search came to a vertex: `from` can take over its supply from `edge`.
  struct Reached {
    int at = 0;
    int from = 0;
    int edge = 0;
  };

  double& flow(int edge, int vertex) {
    const auto ends = graph_.ends(edge);
    return flows_[first_flow_[edge] + (std::ranges::find(ends, vertex) - ends.begin())];
  }

  bool satisfy(int source) {
    while (demand_[source] > flow_tolerance) {
      const auto [last, edge] = find_spare(source);
      if (edge < 0) {
        return false;
      }
      double amount = std::min(demand_[source], spare_[edge]);
      for (int vertex = last; vertex != source; vertex = reached_[vertex].from) {
        amount = std::min(amount, flow(reached_[vertex].edge, vertex));
      }
      for (int vertex = last; vertex != source; vertex = reached_[vertex].from) {
        flow(reached_[vertex].edge, vertex) -= amount;
        flow(reached_[vertex].edge, reached_[vertex].from) += amount;
      }
      flow(edge, last) += amount;
      spare_[edge] -= amount;
      demand_[source] -= amount;
    }
    return true;
  }

  // The nearest vertex with an edge that has supply to spare, and that edge; or an edge of -1.
  std::pair<int, int> find_spare(int source) {
    reached_[source].at = ++clock_;
    queue_.assign(1, source);
    for (std::size_t head = 0; head < queue_.size(); ++head) {
      const int vertex = queue_[head];
      for (const int edge : graph_.edges_at(vertex)) {
        if (spare_[edge] > flow_tolerance) {
          return {vertex, edge};
        }
        if (std::exchange(edge_seen_at_[edge], clock_) == clock_) {
          continue;
        }
        int slot = first_flow_[edge];
        for (const int other : graph_.ends(edge)) {
          if (flows_[slot++] > flow_tolerance && reached_[other].at != clock_) {
            reached_[other] = {clock_, vertex, edge};
            queue_.push_back(other);
          }
        }
      }
    }
    return {source, -1};
  }

  const Hypergraph& graph_;
  std::vector<double> demand_;
  std::vector<double> spare_;
  std::vector<int> first_flow_;
  std::vector<double> flows_;
  std::vector<Reached> reached_;
  std::vector<int> edge_seen_at_;
  std::vector<int> queue_;
  int clock_ = 0;
};

}  // namespace

std::vector<std::vector<int>> overfull_sets(const Support& support, const std::vector<int>& order) {
  SupplyNetwork network(support);
  std::vector<std::vector<int>> sets;
  for (const int vertex : order) {
    if (!network.try_and_remove(vertex)) {
      sets.push_back(network.frontier());
    }
  }
  return sets;
}

}  // namespace leaf::solver
