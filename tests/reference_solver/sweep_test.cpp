// Sweeps so narrow that they drop most forests, against the dynamic program of tiny_tree() and
// against Dreyfus-Wagner.
#include "reference_solver/sweep/sweep.hpp"

#include <gtest/gtest.h>

#include "generators/families/generate.hpp"
#include "reference_solver/candidates/candidates.hpp"
#include "reference_solver/scheduling/fork_join.hpp"
#include "reference_solver/selection/forest.hpp"
#include "reference_solver/selection/tiny_tree.hpp"
#include "reference_solver/solve.hpp"
#include "reference_solver/sweep/closing_orders.hpp"
#include "reference_solver/sweep/sweep_search.hpp"
#include "tests/support/dreyfus_wagner.hpp"
#include "tests/support/hypergraphs.hpp"
#include "tests/support/tiny_tuning.hpp"

namespace leaf::solver {
namespace {

constexpr std::size_t ample_width = 1'000'000;

Prices relaxed_prices(const Hypergraph& graph) {
  const Deadline never;
  Relaxation relaxation(graph, {}, unreachable, never);
  tighten_fully(relaxation, graph);
  return prices_of(relaxation, graph);
}

Length cost_as_tree(const Hypergraph& graph, const Selection& selection) {
  Forest forest(graph);
  const bool has_no_cycle =
      std::ranges::all_of(selection.edges, [&](int edge) { return forest.add(edge); });
  return has_no_cycle ? forest.selection().cost : unreachable;
}

// By edge: the cost of the cheapest tree that takes it. Every other edge is made dearer by the same
// amount for each of its merges.
std::vector<Length> optima_with_each_edge(const Hypergraph& graph) {
  constexpr int surcharge = 10'000;
  std::vector<Length> optima;
  for (int taken = 0; taken < graph.edge_count(); ++taken) {
    IndexLists ends;
    std::vector<int> costs;
    for (int edge = 0; edge < graph.edge_count(); ++edge) {
      ends.add(graph.ends(edge));
      costs.push_back(graph.cost(edge) + (edge == taken ? 0 : surcharge * graph.rank(edge)));
    }
    optima.push_back(tiny_tree(Hypergraph(graph.vertex_count(), ends, costs)).cost -
                     surcharge * Length{graph.vertex_count() - 1 - graph.rank(taken)});
  }
  return optima;
}

// Each edge of a strip joins vertices that are near each other, so that floors count for much.
Hypergraph random_strip(Random& random, int vertices) {
  IndexLists ends;
  std::vector<int> costs;
  for (int first = 0; first + 1 < vertices; ++first) {
    // A bit for each of the next four vertices.
    for (const int others :
         {1, random.between(2, 7), random.between(2, 7), random.between(2, 15)}) {
      std::vector<int> members = {first};
      for (int next = first + 1; next < vertices; ++next) {
        if ((others >> (next - first - 1)) % 2 == 1) {
          members.push_back(next);
        }
      }
      if (members.size() > 1) {
        ends.add(members);
        costs.push_back(random.between(2, 4) + 2 * static_cast<int>(members.size() - 1));
      }
    }
  }
  return {vertices, ends, costs};
}

struct Tally {
  int missed_the_optimum = 0;
  int gained_from_floors = 0;
};

// Sweeps to and fro, each time on the floors of the last. Only the final sweep has room for all.
void sweep_ever_wider(const PricedGraph& priced, std::vector<int> order, Length optimum,
                      Length cutoff, Tally& tally) {
  const Hypergraph& graph = priced.graph();
  const std::vector<int> edges =
      priced.live_edges(Choices(graph.edge_count(), Choice::open), cutoff);
  const Context plain;
  const auto finished_sweep = [&](const Floors& opposite, std::size_t width) {
    Sweep sweep(priced, order, edges, opposite, width, plain);
    while (!sweep.is_finished()) {
      sweep.advance(cutoff);
    }
    return sweep;
  };
  Floors floors(order.size());
  for (const std::size_t width : std::vector<std::size_t>{1, 2, 3, 8, 30, ample_width}) {
    Sweep sweep = finished_sweep(floors, width);
    const Selection tree = sweep.tree();
    ASSERT_EQ(cost_as_tree(graph, tree), tree.cost);
    ASSERT_LE(sweep.least_excess(), optimum * Prices::unit - priced.base());
    if (width == ample_width) {
      ASSERT_EQ(tree.cost, optimum);
      ASSERT_EQ(priced.cost_with(sweep.least_excess()), optimum);
    } else if (sweep.least_excess() > finished_sweep(Floors(order.size()), width).least_excess()) {
      ++tally.gained_from_floors;
    }
    tally.missed_the_optimum += tree.cost > optimum ? 1 : 0;
    floors = sweep.floors();
    std::ranges::reverse(order);
  }
}

TEST(Sweep, BoundsHoldAtAnyWidthOrderAndPrices) {
  Random random(50);
  Tally tally;
  for (int round = 0; round < 600; ++round) {
    const int vertices = random.between(4, 9);
    const Hypergraph graph = random_hypergraph(random, vertices, vertices + random.between(0, 14));
    if (const Length optimum = tiny_tree(graph).cost; optimum < unreachable) {
      const PricedGraph priced(graph, round % 2 == 0
                                          ? arbitrary_prices(random, graph.vertex_count())
                                          : relaxed_prices(graph));
      ASSERT_NO_FATAL_FAILURE(sweep_ever_wider(priced,
                                               shuffled_vertices(random, graph.vertex_count()),
                                               optimum, optimum + random.between(1, 6), tally));
    }
  }
  EXPECT_GT(tally.missed_the_optimum, 100);
}

// Only in a long, thin graph do the two directions leave each other much to count.
TEST(Sweep, AgreesWithDreyfusWagnerOnStripsFullOfTies) {
  Random random(51);
  Tally tally;
  for (int round = 0; round < 400; ++round) {
    std::vector<Cell> piles;
    for (int x = 1; piles.size() < 9; ++x) {
      for (int y = 1 + x % 2; y <= 4 && piles.size() < 9; y += 2) {
        if (random.between(0, 4) > 0) {
          piles.push_back({x, y});
        }
      }
    }
    const Hypergraph graph = hypergraph_of(candidate_trees(piles, {}).value(), piles, 1);
    const PricedGraph priced(graph, round % 4 == 0
                                        ? relaxed_prices(graph)
                                        : arbitrary_prices(random, graph.vertex_count()));
    const Length optimum = testing::dreyfus_wagner(piles);
    ASSERT_NO_FATAL_FAILURE(sweep_ever_wider(priced, {0, 1, 2, 3, 4, 5, 6, 7, 8}, optimum,
                                             optimum + random.between(1, 3), tally));
  }
  EXPECT_GT(std::min(tally.missed_the_optimum, tally.gained_from_floors), 50);
}

TEST(Sweep, BoundsTheTreesWithEachEdge) {
  Random random(55);
  const Context plain;
  int ruled_out_by_floors = 0;
  for (int round = 0; round < 150; ++round) {
    const Hypergraph graph = random_strip(random, 10);
    const std::vector<Length> optima = optima_with_each_edge(graph);
    const Length optimum = std::ranges::min(optima);
    const Length cutoff = optimum + random.between(1, 3);
    const PricedGraph priced(graph,
                             round % 2 == 0 ? arbitrary_prices(random, 10) : relaxed_prices(graph));
    const std::vector<int> edges = priced.live_edges(Choices(optima.size(), Choice::open), cutoff);
    std::vector<int> order = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    Floors floors(order.size());
    for (const std::size_t width : std::vector<std::size_t>{4, 16, ample_width, ample_width}) {
      Sweep sweep(priced, order, edges, floors, width, plain);
      while (!sweep.is_finished()) {
        sweep.advance(cutoff);
      }
      ASSERT_LE(priced.cost_with(sweep.least_excess()), optimum) << round;
      for (const int edge : edges) {
        const Length bound = std::min(priced.cost_with(sweep.least_excess_with(edge)), cutoff);
        ASSERT_LE(bound, optima[edge]) << round;
        ruled_out_by_floors += bound == cutoff ? 1 : 0;
      }
      floors = sweep.floors();
      std::ranges::reverse(order);
    }
  }
  EXPECT_GT(ruled_out_by_floors, 1000);
}

// One sweep has tiny caps, and the other has none and so knows the true floors.
TEST(Sweep, CountsWhateverACapDrops) {
  Random random(53);
  ReachedCaps reached;
  const Context plain;
  for (int round = 0; round < 500; ++round) {
    const Hypergraph graph = random_hypergraph(random, 8, 30);
    const Length cutoff = tiny_tree(graph).cost + random.between(1, 6);
    const PricedGraph priced(graph, arbitrary_prices(random, 8));
    const std::vector<int> edges = priced.live_edges(Choices(30, Choice::open), cutoff);
    const std::vector<int> order = shuffled_vertices(random, 8);
    const Context tiny{{}, tiny_tuning(random), reached.recorder()};
    Sweep capped(priced, order, edges, Floors(8), std::size_t{1} << random.between(0, 9), tiny);
    Sweep whole(priced, order, edges, Floors(8), ample_width, plain);
    for (int closed = 1; closed < 8; ++closed) {
      capped.advance(cutoff);
      whole.advance(cutoff);
      ASSERT_LE(capped.floors()[closed], whole.floors()[closed]);
      ASSERT_LE(capped.least_excess(), whole.least_excess());
    }
  }
  reached.expect({Cap::work_per_forest, Cap::beam_width});
}

TEST(Sweep, TakesNoStepAfterTheDeadline) {
  Random random(52);
  const Hypergraph graph = random_hypergraph(random, 6, 20);
  const PricedGraph priced(graph, relaxed_prices(graph));
  const Context passed{Deadline(0)};
  Sweep sweep(priced, shuffled_vertices(random, graph.vertex_count()), {}, Floors(6), 1, passed);
  for (int step = 0; step < 6; ++step) {
    sweep.advance(100);
  }
  EXPECT_FALSE(sweep.is_finished());
  EXPECT_EQ(sweep.least_excess(), 0);
}

// The beam is wide enough for its steps to be shared.
TEST(Sweep, KeepsTheSameForestsOnTwoThreads) {
  ReachedCaps reached;
  const Context context{{}, {}, reached.recorder()};
  const Yard yard = generate({"checker", 100, 1, {}}, {});
  const Hypergraph graph =
      hypergraph_of(candidate_trees(yard.piles(), context).value(), yard.piles(), 1);
  const PricedGraph priced(graph, relaxed_prices(graph));
  const Length cutoff = 2 * priced.cost_with(0);
  const std::vector<int> edges =
      priced.live_edges(Choices(graph.edge_count(), Choice::open), cutoff);
  const auto sweep_with = [&](int threads) {
    Sweep sweep(priced, closing_orders(graph, edges, 1).front(), edges, Floors(100), 2048, context);
    with_threads(threads, [&] {
      while (!sweep.is_finished()) {
        sweep.advance(cutoff);
      }
    });
    return std::tuple(sweep.tree().edges, sweep.floors(), sweep.work());
  };
  EXPECT_TRUE(sweep_with(1) == sweep_with(2));
  reached.expect({Cap::beam_width});
}

// These yards are too small for the solver to sweep them, so it is an independent judge.
TEST(SweepSearch, AloneProvesWhatBranchingDoes) {
  const Context plain;
  for (const std::string family : {"checker", "lattice", "tiling", "sunflower"}) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
      const Yard yard = generate({family, 36, seed, {}}, {});
      const Length optimum = solve(yard).moves();
      const Hypergraph graph =
          hypergraph_of(candidate_trees(yard.piles(), plain).value(), yard.piles(), 1);
      const Choices open(graph.edge_count(), Choice::open);
      SweepSearch search(graph, {}, plain);
      Selection best;
      while (search.bound() < best.cost) {
        search.advance(open, optimum + 3, 800'000'000, best);
        ASSERT_LE(search.bound(), optimum) << family << seed;
      }
      EXPECT_EQ(cost_as_tree(graph, best), optimum) << family << seed;
    }
  }
}

// All of the excess is at one end. Floors of the wrong direction would count it twice.
TEST(SweepSearch, BoundsHoldOnAKnotWithATail) {
  Random random(54);
  for (int round = 0; round < 200; ++round) {
    const Hypergraph knot = random_hypergraph(random, 10, 50);
    IndexLists ends;
    std::vector<int> costs;
    for (int edge = 0; edge < 70; ++edge) {
      const std::array<int, 2> link = {edge - 41, edge - 40};
      ends.add(edge < 50 ? knot.ends(edge) : link);
      costs.push_back(edge < 50 ? knot.cost(edge) : 1);
    }
    const Hypergraph graph(30, ends, costs);
    const Length optimum = tiny_tree(knot).cost + 20;
    Context context;
    context.tuning.takes_unproven_trees = false;
    context.tuning.first_orders = 1;
    context.tuning.first_width = random.between(1, 30);
    context.tuning.widening = 2;
    SweepSearch search(graph, {}, context);
    Selection best;
    while (search.bound() < best.cost) {
      search.advance(Choices(graph.edge_count(), Choice::open), optimum + 1, 800'000'000, best);
      ASSERT_LE(search.bound(), optimum) << round;
    }
  }
}

TEST(Beam, KeepsApartForestsWhoseHashesCollide) {
  Beam beam(10, 1);
  beam.start_step();
  beam.collect_below(100);
  Offers offers{Forests(1)};
  for (const Word partition : {1, 2, 1}) {
    offers.forests.add(5, -1, 0, [&](int /*word*/) { return partition; });
    offers.forests.all().back().hash = 7;
    offers.added.push_back(-1);
  }
  beam.take(offers);
  EXPECT_EQ(beam.forests().size(), 2U);
}

TEST(SweepSearch, GivesUpWhenMemoryIsShort) {
  const Context plain;
  const Yard yard = generate({"checker", 150, 1, {}}, {});
  const Hypergraph graph =
      hypergraph_of(candidate_trees(yard.piles(), plain).value(), yard.piles(), 1);
  const Choices open(graph.edge_count(), Choice::open);
  SweepSearch search(graph, {}, plain);
  Selection best;
  while (!search.has_given_up()) {
    search.advance(open, 100'000, 1000, best);
    ASSERT_LT(search.bound(), best.cost);
  }
  EXPECT_EQ(cost_as_tree(graph, best), best.cost);
}

}  // namespace
}  // namespace leaf::solver
