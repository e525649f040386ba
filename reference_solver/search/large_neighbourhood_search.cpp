#include "reference_solver/search/large_neighbourhood_search.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/selection/forest.hpp"

namespace leaf::solver {
namespace {

// Reducing the graph to a window reads every edge, which no linear program counts.
constexpr std::int64_t reduction_work_per_edge = 4;
// A fixed batch can go to several threads without the result depending on their number.
constexpr std::size_t windows_per_batch = 4;
// The size of a window settles where four searches in five finish.
constexpr int growth_if_finished = 1;
constexpr int growth_if_unfinished = -4;
// Longer combs would stretch a window across the yard.
constexpr int largest_window_rank = 3;
// Random tries for a fractional edge to centre on, before any edge will do.
constexpr int tries_for_centre = 8;

// The first `size` vertices that a breadth-first search along small edges finds.
std::vector<bool> window_around(const Hypergraph& graph, int centre, int size) {
  std::vector<bool> is_inside(graph.vertex_count());
  is_inside[centre] = true;
  std::vector<int> found = {centre};
  for (std::size_t next = 0; next < found.size() && std::ssize(found) < size; ++next) {
    for (const int edge : graph.edges_at(found[next])) {
      for (const int end : graph.ends(edge)) {
        if (!is_inside[end] && graph.rank(edge) <= largest_window_rank) {
          is_inside[end] = true;
          found.push_back(end);
        }
      }
    }
  }
  return is_inside;
}

bool touches(const Hypergraph& graph, int edge, const std::vector<bool>& vertices) {
  return std::ranges::any_of(graph.ends(edge), [&](int end) { return vertices[end]; });
}

// `tree` with the change from `from` to `to` made in it too, if that still gives a tree.
Selection with_change(const Hypergraph& graph, const Selection& tree, const Selection& from,
                      const Selection& to) {
  std::vector<int> uses(graph.edge_count());
  for (const auto& [selection, sign] : {std::pair(&tree, 1), {&to, 1}, {&from, -1}}) {
    for (const int edge : selection->edges) {
      uses[edge] += sign;
    }
  }
  Forest forest(graph);
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    if (uses[edge] > 0) {
      forest.add(edge);
    }
  }
  return forest.selection();
}

}  // namespace

LargeNeighbourhoodSearch::LargeNeighbourhoodSearch(const Hypergraph& graph, const Context& context)
    : graph_(graph), context_(context), window_size_(context_.tuning.first_window) {}

Selection LargeNeighbourhoodSearch::round_off(const std::vector<double>& values,
                                              const Choices& choices, Length cutoff) const {
  Choices narrowed = choices;
  Forest kept(graph_);
  for (int edge = 0; edge < graph_.edge_count(); ++edge) {
    if (values[edge] == 1 && kept.add(edge)) {
      narrowed[edge] = Choice::taken;
    }
  }
  return search(narrowed, cutoff, context_.tuning.rounding_work_per_vertex * graph_.vertex_count())
      .tree;
}

bool LargeNeighbourhoodSearch::is_due(std::int64_t proof_work) const {
  // Windows start once a proof has taken a while, and their share falls while they find nothing.
  const std::int64_t head_start =
      context_.tuning.head_start_factor * graph_.vertex_count() * graph_.vertex_count();
  return context_.tuning.takes_unproven_trees &&
         work_ - work_at_last_gain_ / 2 < proof_work - head_start;
}

void LargeNeighbourhoodSearch::improve(Selection& tree, const std::vector<double>& values) {
  std::array<Report, windows_per_batch> reports;
  std::array<std::minstd_rand, reports.size()> randoms;
  for (std::minstd_rand& random : randoms) {
    random.seed(random_() ^ 0x5555'5555U);
  }
  fork_join(reports.size(), [&](std::size_t index) {
    reports[index] = search_window(tree, values, randoms[index]);
  });
  const Selection before = tree;
  for (const Report& report : reports) {
    work_ += report.work;
    window_size_ =
        std::clamp(window_size_ + (report.is_finished ? growth_if_finished : growth_if_unfinished),
                   context_.tuning.smallest_window, context_.tuning.largest_window);
    if (report.tree.cost <= before.cost) {
      Selection merged = with_change(graph_, tree, before, report.tree);
      if (merged.cost <= tree.cost) {
        tree = std::move(merged);
      }
      tree.keep_better(report.tree);
    }
  }
  if (tree.cost < before.cost) {
    work_at_last_gain_ = work_;
  }
}

LargeNeighbourhoodSearch::Report LargeNeighbourhoodSearch::search(const Choices& choices,
                                                                  Length cutoff,
                                                                  std::int64_t budget) const {
  SplitSearch inner(graph_, choices, {}, Role::neighbourhood, context_);
  while (!inner.is_finished(cutoff) && inner.work() < budget && !context_.deadline.has_passed()) {
    inner.advance(cutoff);
  }
  return {inner.best(), inner.work() + reduction_work_per_edge * graph_.edge_count(),
          inner.is_finished(cutoff)};
}

LargeNeighbourhoodSearch::Report LargeNeighbourhoodSearch::search_window(
    const Selection& tree, const std::vector<double>& values, std::minstd_rand random) const {
  // Where the tree disagrees with the relaxation, it is likeliest to be wrong.
  int edge = 0;
  for (int tries = 0; tries < tries_for_centre; ++tries) {
    edge = tree.edges[random() % tree.edges.size()];
    if (values[edge] < 1) {
      break;
    }
  }
  const auto ends = graph_.ends(edge);
  const std::vector<bool> window =
      window_around(graph_, ends[random() % ends.size()], window_size_);
  Choices choices(graph_.edge_count(), Choice::open);
  for (const int kept : tree.edges) {
    if (!touches(graph_, kept, window)) {
      choices[kept] = Choice::taken;
    }
  }
  // Without one of its edges, the tree cannot come back unchanged.
  if (random() % 2 == 0) {
    choices[edge] = Choice::banned;
  }
  return search(choices, tree.cost + 1, context_.tuning.work_per_window);
}

}  // namespace leaf::solver
