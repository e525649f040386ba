// The search on random hypergraphs, whose relaxations are far weaker than those of yards. The plain
// twin is the dynamic program of tiny_tree().
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <set>

#include "generators/random.hpp"
#include "reference_solver/relaxation/holes.hpp"
#include "reference_solver/relaxation/parity_cuts.hpp"
#include "reference_solver/relaxation/relaxation.hpp"
#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/search/brancher.hpp"
#include "reference_solver/search/split_search.hpp"
#include "reference_solver/selection/blocks.hpp"
#include "reference_solver/selection/forest.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "tests/support/hypergraphs.hpp"
#include "tests/support/tiny_tuning.hpp"

namespace leaf::solver {
namespace {

Hypergraph subgraph(const Hypergraph& graph, const std::vector<int>& edges) {
  IndexLists ends;
  std::vector<int> costs;
  for (const int edge : edges) {
    ends.add(graph.ends(edge));
    costs.push_back(graph.cost(edge));
  }
  return {graph.vertex_count(), ends, costs};
}

// The optimum among trees that have these edges: a large discount makes the twin take them.
Length optimum_with(const Hypergraph& graph, const std::vector<int>& wanted) {
  IndexLists ends;
  std::vector<int> costs;
  Length discount = 0;
  for (int edge = 0; edge < graph.edge_count(); ++edge) {
    const int off = std::find(wanted.begin(), wanted.end(), edge) != wanted.end() ? 1000 : 0;
    ends.add(graph.ends(edge));
    costs.push_back(graph.cost(edge) - off);
    discount += off;
  }
  return tiny_tree({graph.vertex_count(), ends, costs}).cost + discount;
}

TEST(Reductions, EachRuleAloneKeepsTheOptimum) {
  Random random(20);
  std::size_t dropped = 0;
  std::size_t taken = 0;
  std::size_t bridges = 0;
  for (int round = 0; round < 3000; ++round) {
    const int vertices = random.between(4, 9);
    const Hypergraph graph = random_hypergraph(random, vertices, vertices + random.between(0, 6));
    const Length optimum = tiny_tree(graph).cost;
    const std::vector<int> kept = irreplaceable_edges(graph);
    ASSERT_EQ(tiny_tree(subgraph(graph, kept)).cost, optimum);
    dropped += graph.edge_count() - kept.size();
    if (optimum < unreachable) {
      ASSERT_EQ(optimum_with(graph, cheapest_at_plain_vertices(graph)), optimum);
      ASSERT_EQ(optimum_with(graph, find_blocks(graph).bridges), optimum);
      taken += cheapest_at_plain_vertices(graph).size();
      bridges += find_blocks(graph).bridges.size();
    }
    const auto reduction = reduce(graph, Choices(graph.edge_count(), Choice::open));
    Length total = reduction ? reduction->taken.cost : unreachable;
    for (const Block& block : reduction ? reduction->blocks : std::vector<Block>()) {
      total += tiny_tree(block.graph).cost;
    }
    ASSERT_EQ(std::min(total, unreachable), optimum);
  }
  EXPECT_GT(std::min({dropped, taken, bridges}), 200U);
}

TEST(ExactBound, HoldsForAnyMultipliersAndFixesNoOptimalEdge) {
  Random random(21);
  const Deadline never;
  int fixed = 0;
  for (int round = 0; round < 200; ++round) {
    const Hypergraph graph = random_hypergraph(random, 12, 50);
    const Selection best = tiny_tree(graph);
    const Choices open(graph.edge_count(), Choice::open);
    Relaxation relaxation(graph, {}, unreachable, never);
    do {
      ASSERT_LE(relaxation.solve(open, unreachable).bound.whole(), best.cost);
    } while (relaxation.tighten());
    for (int edge = 0; edge < graph.edge_count(); ++edge) {
      const Choice choice = relaxation.last().bound.implied_choice(edge, best.cost + 1);
      const bool is_used =
          std::find(best.edges.begin(), best.edges.end(), edge) != best.edges.end();
      ASSERT_NE(choice, is_used ? Choice::banned : Choice::taken);
      fixed += choice == Choice::open ? 0 : 1;
    }
    const std::vector<SubtourRow>& rows = relaxation.program().rows().all();
    std::vector<double> nonsense(rows.size());
    for (int change = 0; change < 20; ++change) {
      const int row = random.between(0, static_cast<int>(rows.size()) - 1);
      nonsense[row] = change == 19 ? std::nan("") : random.between(-30, 30) / 7.0;
      ASSERT_LE(ExactBound(graph, rows, nonsense, open).whole(), best.cost);
    }
  }
  EXPECT_GT(fixed, 1000);
}

// The best tree leaves the set a unit of slack, on which a multiplier of the wrong sign would gain.
TEST(ExactBound, AllowsForTheSlackOfASet) {
  IndexLists ends;
  for (const std::vector<int>& pair : {std::vector{0, 1}, {1, 2}, {2, 3}, {0, 3}}) {
    ends.add(pair);
  }
  const Hypergraph square(4, ends, {1, 1, 1, 9});
  const Choices open(4, Choice::open);
  SubtourRows rows(square);
  rows.add(std::make_shared<const Subtour>(4, ends[3], false));
  rows.state_rows(open);
  EXPECT_EQ(ExactBound(square, rows.all(), std::vector{1.0, 5.0}, open).whole(), 3);
}

TEST(Relaxation, EndsWithNoViolatedConstraint) {
  Random random(22);
  const Deadline never;
  for (int round = 0; round < 40; ++round) {
    const Hypergraph graph = random_hypergraph(random, 9, 30);
    Relaxation relaxation(graph, {}, unreachable, never);
    tighten_fully(relaxation, graph);
    for (unsigned set = 1; set < 512; ++set) {
      double merges = 0;
      for (int edge = 0; edge < graph.edge_count(); ++edge) {
        const auto inside = std::ranges::count_if(graph.ends(edge),
                                                  [&](int end) { return (set >> end & 1U) != 0; });
        merges += std::max(0.0, static_cast<double>(inside - 1)) * relaxation.last().values[edge];
      }
      ASSERT_LE(merges, std::popcount(set) - 1 + 1e-3);
    }
  }
}

// The plain twin of HoleFinder: the components outside `set` that have several vertices.
std::set<std::vector<int>> plain_holes(const IndexLists& neighbours, const Subtour& set) {
  DisjointSets parts(neighbours.count());
  for (int vertex = 0; vertex < neighbours.count(); ++vertex) {
    for (const int near : neighbours[vertex]) {
      if (!set.contains(vertex) && !set.contains(near)) {
        parts.unite(vertex, near);
      }
    }
  }
  std::vector<std::vector<int>> holes(neighbours.count());
  for (int vertex = 0; vertex < neighbours.count(); ++vertex) {
    holes[parts.find(vertex)].push_back(vertex);
  }
  std::erase_if(holes, [](const std::vector<int>& hole) { return hole.size() < 2; });
  return {holes.begin(), holes.end()};
}

TEST(HoleFinder, AgreesWithAPlainSearchOfTheWholeGraph) {
  constexpr int side = 9;
  constexpr int count = side * side;
  IndexLists torus;
  for (int vertex = 0; vertex < count; ++vertex) {
    torus.add(std::vector{(vertex + 1) % count, (vertex + side) % count,
                          (vertex + count - 1) % count, (vertex + count - side) % count});
  }
  Random random(26);
  HoleFinder finder(torus);
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  const Subtour all(count, order, false);
  std::size_t holes = 0;
  for (int round = 0; round < 500; ++round) {
    random.shuffle(order);
    const auto set = std::span(order).first(random.between(16, count));
    std::set<std::vector<int>> found;
    for (const auto& filled : finder.without_holes(set)) {
      found.insert(filled->difference_from(all));
    }
    ASSERT_EQ(found, plain_holes(torus, Subtour(count, set, false)));
    holes += found.size();
  }
  EXPECT_GT(holes, 1000U);
}

TEST(Relaxation, ProbesBoundTheTreesOnEachSide) {
  Random random(27);
  const Deadline never;
  int raised = 0;
  for (int round = 0; round < 200; ++round) {
    const Hypergraph graph = random_hypergraph(random, 10, 40);
    const Choices open(graph.edge_count(), Choice::open);
    Relaxation relaxation(graph, {}, unreachable, never);
    tighten_fully(relaxation, graph);
    const std::vector<double>& values = relaxation.last().values;
    const auto edge = static_cast<int>(
        std::ranges::min_element(values, {}, [](double value) { return std::abs(value - 0.51); }) -
        values.begin());
    std::vector<int> others(graph.edge_count());
    std::iota(others.begin(), others.end(), 0);
    std::erase(others, edge);
    const auto [if_banned, if_taken] =
        relaxation.program().strong_branch(open, edge, unreachable, 40);
    ASSERT_LE(if_banned.whole(), tiny_tree(subgraph(graph, others)).cost);
    ASSERT_LE(if_taken.whole(), optimum_with(graph, {edge}));
    const double lower = std::min(if_banned.approximate(), if_taken.approximate());
    raised += lower > relaxation.last().bound.approximate() + 0.01 ? 1 : 0;
  }
  EXPECT_GT(raised, 20);
}

TEST(ParityCuts, RaiseBoundsAndCutOffNoTree) {
  Random random(24);
  const Deadline never;
  int raised = 0;
  for (int round = 0; round < 300; ++round) {
    const Hypergraph graph = random_hypergraph(random, 11, 30);
    const Choices open(graph.edge_count(), Choice::open);
    Relaxation relaxation(graph, {}, unreachable, never);
    tighten_fully(relaxation, graph);
    const double before = relaxation.last().bound.approximate();
    for (int cuts = 0; cuts < 8 && relaxation.tighten_and_cut(true).has_cuts; ++cuts) {
      ASSERT_LE(relaxation.solve(open, unreachable).bound.whole(), tiny_tree(graph).cost);
    }
    raised += relaxation.last().bound.approximate() > before + 0.01 ? 1 : 0;
    std::vector<int> order(graph.edge_count());
    std::iota(order.begin(), order.end(), 0);
    for (int trial = 0; trial < 20; ++trial) {
      random.shuffle(order);
      Forest forest(graph);
      std::vector<int> is_used(graph.edge_count());
      for (const int edge : order) {
        is_used[edge] = forest.add(edge) ? 1 : 0;
      }
      for (const SubtourRow& row : relaxation.program().rows().all()) {
        const int left = std::accumulate(
            row.terms.begin(), row.terms.end(), 0,
            [&](int sum, Term term) { return sum + term.coefficient * is_used[term.edge]; });
        ASSERT_TRUE(row.set || forest.part_count() > 1 || left <= row.right_side);
      }
    }
  }
  EXPECT_GT(raised, 30);
}

TEST(ParityCuts, BuildOnEarlierCutsUnlessTheNumbersGrowLarge) {
  IndexLists ends;
  for (int edge = 0; edge < 3; ++edge) {
    ends.add(std::vector{edge, edge + 1});
  }
  const Hypergraph path(4, ends, {1, 1, 1});
  // From "any two edges have at most one between them", multiplied by `scale`.
  const auto cuts_at = [&](int scale) {
    SubtourRows rows(path);
    for (int edge = 0; edge < 3; ++edge) {
      SubtourRow earlier;
      earlier.terms = {{edge, scale}, {(edge + 1) % 3, scale}};
      earlier.right_side = scale;
      rows.add_cut(earlier);
    }
    return parity_cuts(path, rows.all(), {0.5, 0.5, 0.5});
  };
  const std::vector<SubtourRow> cuts = cuts_at(1);
  ASSERT_EQ(cuts.size(), 1U);
  EXPECT_EQ(std::ranges::count(cuts[0].terms, 1, &Term::coefficient), 3);
  EXPECT_EQ(cuts[0].right_side, 1);
  EXPECT_EQ(cuts_at(99).size(), 1U);
  EXPECT_TRUE(cuts_at(101).empty());
  EXPECT_TRUE(cuts_at((1 << 30) + 1).empty());
}

TEST(Brancher, KeepsANodeAtTheDeadlineAndTakesADecidedTree) {
  Random random(29);
  const Hypergraph graph = random_hypergraph(random, 12, 50);
  const Selection optimum = tiny_tree(graph);
  const Context late{Deadline(0), {.takes_unproven_trees = false}};
  Brancher brancher(graph, Relaxation(graph, {}, unreachable, late.deadline), late);
  Selection best;
  const std::size_t kept =
      brancher.expand({}, Choices(50, Choice::open), optimum.cost + 1, best).size();
  EXPECT_EQ(kept, 1U);

  Choices decided(50, Choice::banned);
  std::ranges::for_each(optimum.edges, [&](int edge) { decided[edge] = Choice::taken; });
  EXPECT_TRUE(brancher.expand({}, decided, optimum.cost + 1, best).empty());
  EXPECT_EQ(best.cost, optimum.cost);
}

TEST(Search, AgreesWithTheDynamicProgram) {
  Random random(23);
  const Context plain;
  for (int round = 0; round < 300; ++round) {
    const int vertices = random.between(13, 16);
    const Hypergraph graph = random_hypergraph(random, vertices, random.between(vertices, 80));
    SplitSearch search(graph, Choices(graph.edge_count(), Choice::open), {}, Role::main, plain);
    const Length optimum = tiny_tree(graph).cost;
    while (!search.is_finished(unreachable)) {
      with_threads(1 + round % 2, [&] { search.advance(unreachable); });
      ASSERT_LE(search.bound(), optimum);
    }
    Forest forest(graph);
    for (const int edge : search.best().edges) {
      ASSERT_TRUE(forest.add(edge));
    }
    ASSERT_EQ(forest.selection().cost, optimum);
  }
}

// A cutoff just above the optimum decides the most edges, and leaves no room to lose its tree.
TEST(Search, KeepsTheOptimumUnderTinyCapsAndATightCutoff) {
  Random random(28);
  ReachedCaps reached;
  for (int round = 0; round < 400; ++round) {
    SCOPED_TRACE(round);
    const Hypergraph graph = random_hypergraph(random, 13, random.between(30, 90));
    const Context context{{}, tiny_tuning(random), reached.recorder()};
    const Length optimum = tiny_tree(graph).cost;
    const Length cutoff = std::min(optimum + random.between(1, 3), unreachable);
    SplitSearch search(graph, Choices(graph.edge_count(), Choice::open), {}, Role::main, context);
    while (!search.is_finished(cutoff)) {
      search.advance(cutoff);
      ASSERT_LE(search.bound(), optimum);
    }
    ASSERT_EQ(search.best_cost(), optimum);
  }
  reached.expect({Cap::work_per_forest, Cap::beam_width, Cap::sweep_bytes});
}

}  // namespace
}  // namespace leaf::solver
