#include "reference_solver/selection/narrow_tree.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace leaf::solver {
namespace {

// A partition gives each slot of the frontier a label of four bits, and 0 to an unused slot.
constexpr int slot_count = 14;
// Beyond this, one edge takes longer than a node of the branching does.
constexpr std::size_t most_partitions = 200'000;
// Orders from neighbouring vertices are alike, so this many starts are a fair sample.
constexpr int most_starts = 64;

using Labels = std::array<unsigned, slot_count>;

Labels unpacked(std::uint64_t partition) {
  Labels labels{};
  for (unsigned& label : labels) {
    label = partition & 15U;
    partition >>= 4U;
  }
  return labels;
}

// Labels are renumbered in order of appearance, so that equal partitions are equal numbers.
std::uint64_t packed(const Labels& labels) {
  std::array<std::uint64_t, 16> renamed{};
  std::uint64_t used = 0;
  std::uint64_t partition = 0;
  for (int slot = 0; slot < slot_count; ++slot) {
    if (const unsigned label = labels[slot]; label != 0) {
      renamed[label] = renamed[label] == 0 ? ++used : renamed[label];
      partition |= renamed[label] << (4 * slot);
    }
  }
  return partition;
}

// From `start`, always closes the frontier's vertex that brings in the fewest new ones. Empty if
// the frontier outgrows its slots; otherwise `weight` estimates the work.
std::vector<int> closing_order(const Hypergraph& graph, const Choices& choices, int start,
                               double& weight) {
  std::vector<bool> is_reached(graph.vertex_count());
  const auto newcomers = [&](int vertex) {
    std::vector<int> found;
    for (const int edge : graph.edges_at(vertex)) {
      for (const int end : graph.ends(edge)) {
        if (choices[edge] != Choice::banned && !is_reached[end] &&
            std::ranges::count(found, end) == 0) {
          found.push_back(end);
        }
      }
    }
    return found;
  };
  is_reached[start] = true;
  std::vector<int> order;
  weight = 0;
  for (std::vector<int> frontier = {start}; !frontier.empty();) {
    const int next =
        std::ranges::min(frontier, {}, [&](int vertex) { return newcomers(vertex).size(); });
    for (const int vertex : newcomers(next)) {
      is_reached[vertex] = true;
      frontier.push_back(vertex);
    }
    if (frontier.size() > slot_count) {
      return {};
    }
    weight += static_cast<double>(std::uint64_t{1} << (2 * frontier.size()));
    std::erase(frontier, next);
    order.push_back(next);
  }
  return order;
}

std::vector<int> best_closing_order(const Hypergraph& graph, const Choices& choices) {
  std::vector<int> best;
  double least_weight = 0;
  for (int start = 0; start < graph.vertex_count();
       start += 1 + graph.vertex_count() / most_starts) {
    double weight = 0;
    std::vector<int> order = closing_order(graph, choices, start, weight);
    if (std::ssize(order) == graph.vertex_count() && (best.empty() || weight < least_weight)) {
      best = std::move(order);
      least_weight = weight;
    }
  }
  return best;
}

class Frontier {
 public:
  explicit Frontier(const Hypergraph& graph) : graph_(graph), forests_{{0, 0, -1}} {
    occupants_.fill(-1);
  }

  [[nodiscard]] std::size_t size() const { return forests_.size(); }

  void decide(int edge, Choice choice) {
    std::vector<int> slots;
    for (const int end : graph_.ends(edge)) {
      slots.push_back(slot_for(end));
    }
    for (const Forest& forest : start_step()) {
      if (choice == Choice::open) {
        offer(forest);
      }
      Labels labels = unpacked(forest.partition);
      unsigned joined = 0;
      bool has_cycle = false;
      for (const int slot : slots) {
        has_cycle = has_cycle || (joined >> labels[slot] & 1U) != 0;
        joined |= 1U << labels[slot];
      }
      std::ranges::replace_if(
          labels, [&](unsigned label) { return (joined >> label & 1U) != 0; }, 15U);
      if (!has_cycle && offer({packed(labels), forest.cost + graph_.cost(edge),
                               static_cast<int>(links_.size())})) {
        links_.emplace_back(edge, forest.last_link);
      }
    }
  }

  // A part that leaves the frontier altogether could never be joined to the rest.
  void close(int vertex) {
    const int slot = slot_for(vertex);
    occupants_[slot] = -1;
    for (const Forest& forest : start_step()) {
      Labels labels = unpacked(forest.partition);
      const unsigned label = std::exchange(labels[slot], 0);
      if (std::ranges::count(labels, label) > 0) {
        offer({packed(labels), forest.cost, forest.last_link});
      }
    }
  }

  /// Once all vertices but one are closed.
  [[nodiscard]] Selection tree() const {
    Selection tree;
    if (!forests_.empty()) {
      tree.cost = forests_.front().cost;
      for (int link = forests_.front().last_link; link >= 0; link = links_[link].second) {
        tree.edges.push_back(links_[link].first);
      }
    }
    return tree;
  }

 private:
  struct Forest {
    std::uint64_t partition;
    Length cost;
    int last_link;
  };

  int slot_for(int vertex) {
    if (const auto* found = std::ranges::find(occupants_, vertex); found != occupants_.end()) {
      return static_cast<int>(found - occupants_.begin());
    }
    const auto slot = static_cast<int>(std::ranges::find(occupants_, -1) - occupants_.begin());
    occupants_.at(slot) = vertex;
    for (Forest& forest : forests_) {
      forest.partition = packed(unpacked(forest.partition | std::uint64_t{15} << (4 * slot)));
    }
    return slot;
  }

  std::vector<Forest> start_step() {
    index_of_.clear();
    return std::exchange(forests_, {});
  }

  bool offer(const Forest& forest) {
    const auto [entry, is_new] = index_of_.try_emplace(forest.partition, forests_.size());
    if (is_new) {
      forests_.push_back(forest);
    } else if (forest.cost < forests_[entry->second].cost) {
      forests_[entry->second] = forest;
    } else {
      return false;
    }
    return true;
  }

  const Hypergraph& graph_;
  std::array<int, slot_count> occupants_{};
  std::vector<Forest> forests_;
  std::unordered_map<std::uint64_t, std::size_t> index_of_;
  // Each edge that some forest took, and the link before it.
  std::vector<std::pair<int, int>> links_;
};

}  // namespace

std::optional<Selection> narrow_tree(const Hypergraph& graph, const Choices& choices,
                                     std::int64_t most_steps, const Deadline& deadline) {
  std::vector<int> order = best_closing_order(graph, choices);
  if (order.empty()) {
    return std::nullopt;
  }
  order.pop_back();
  Frontier frontier(graph);
  std::vector<bool> is_decided(graph.edge_count());
  for (const int vertex : order) {
    for (const int edge : graph.edges_at(vertex)) {
      if (is_decided[edge] || choices[edge] == Choice::banned) {
        continue;
      }
      is_decided[edge] = true;
      most_steps -= static_cast<std::int64_t>(frontier.size());
      if (most_steps < 0 || frontier.size() > most_partitions || deadline.has_passed()) {
        return std::nullopt;
      }
      frontier.decide(edge, choices[edge]);
    }
    frontier.close(vertex);
  }
  return frontier.tree();
}

}  // namespace leaf::solver
