#include "reference_solver/candidates/comb_graph.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <unordered_map>

#include "judge/blower/rules/limits.hpp"
#include "reference_solver/candidates/comb_grower.hpp"

namespace leaf::solver {
namespace {

// A node's key is its piles, packed into one word.
constexpr unsigned bits_per_pile = 16;
constexpr std::size_t most_packed_piles = std::size_t{1} << bits_per_pile;
static_assert(largest_max_piles <= most_packed_piles);
static_assert(CombGraph::remembered_teeth * bits_per_pile <= 64);

class CombGraphBuilder final : public CombGrower {
 public:
  CombGraphBuilder(const std::array<View, directions>& views, int direction,
                   const Bottlenecks& bottlenecks, const Context& context, CombGraph& graph)
      : CombGrower(views, direction, bottlenecks, std::numeric_limits<std::size_t>::max(),
                   context.deadline),
        context_(context),
        graph_(graph) {}

  bool add_roots() {
    for (int root = 0; root < root_count() && !has_given_up(); ++root) {
      start_at(root);
      node_of_.clear();
      graph_.roots.push_back(node_for(root));
    }
    return !has_given_up();
  }

 private:
  void on_tooth(int spot, int /*length*/) override {
    const Tooth tooth = teeth().back();
    const int target = node_for(spot);
    links_.push_back(
        {target, tooth.pile, -1, tooth.step + std::abs(tooth.leg), junction_of(tooth)});
  }

  void on_comb(std::initializer_list<int> ends, std::optional<Cell> fork, int length) override {
    // A cross has no node, and is always among the short combs.
    if (teeth().back().step > 0) {
      links_.push_back({-1, *ends.begin(), fork ? *std::rbegin(ends) : -1,
                        length - length_after_first_leg(), fork.value_or(Cell())});
    }
  }

  // If that much is cut out, the first pile stays with the part before it.
  int length_after_first_leg() {
    return std::accumulate(teeth().begin() + 1, teeth().end(), 0, [](int sum, const Tooth& tooth) {
      return sum + tooth.step + std::abs(tooth.leg);
    });
  }

  // The node of the comb whose last tooth is at the spot `last`.
  int node_for(int last) {
    std::vector<Tooth>& comb = teeth();
    CombGraph::Node node{};
    std::uint64_t key = 0;
    for (std::size_t back = 0; back < node.piles.size(); ++back) {
      node.piles.at(back) = comb[comb.size() - 1 - std::min(back, comb.size() - 1)].pile;
      key = key << bits_per_pile | static_cast<std::uint64_t>(node.piles.at(back));
    }
    if (const auto known = node_of_.find(key); known != node_of_.end()) {
      return known->second;
    }
    std::vector<Tooth> outer_teeth(comb.end() - std::min(std::ssize(comb), std::ssize(node.piles)),
                                   comb.end());
    std::vector<CombGraph::Link> outer_links;
    comb.swap(outer_teeth);
    links_.swap(outer_links);
    extend(last, length_after_first_leg());
    node.first_link = graph_.links.size();
    graph_.links.insert(graph_.links.end(), links_.begin(), links_.end());
    node.end_link = graph_.links.size();
    if (context_.reaches(Cap::links, node.end_link > context_.tuning.most_links)) {
      give_up();
    }
    comb.swap(outer_teeth);
    links_.swap(outer_links);
    graph_.nodes.push_back(node);
    return node_of_[key] = static_cast<int>(graph_.nodes.size()) - 1;
  }

  const Context& context_;
  CombGraph& graph_;
  // The present root's nodes, and the present node's links.
  std::unordered_map<std::uint64_t, int> node_of_;
  std::vector<CombGraph::Link> links_;
};

}  // namespace

std::optional<CombGraph> grow_comb_graph(const std::vector<Cell>& piles,
                                         const Bottlenecks& bottlenecks, const Context& context) {
  if (piles.size() > most_packed_piles) {
    return std::nullopt;
  }
  const std::array<View, directions> views = views_of(piles);
  CombGraph graph;
  for (int direction = 0; direction < directions; ++direction) {
    if (!CombGraphBuilder(views, direction, bottlenecks, context, graph).add_roots()) {
      return std::nullopt;
    }
  }
  return graph;
}

}  // namespace leaf::solver
