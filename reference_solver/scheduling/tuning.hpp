// The caps and thresholds of the exact method. They decide its speed and its memory. Every bound
// holds at any values, and the tests run it with tiny ones.
//
// Work is in the units of LinearProgram::work(), and the same on every run. The tolerances of the
// linear programs stay beside their arithmetic.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace leaf::solver {

/// A limit that grows with the largest yards.
struct Allowance {
  std::int64_t least;
  std::int64_t per_pile;

  [[nodiscard]] std::int64_t of(std::int64_t piles) const {
    return std::max(least, per_pile * piles);
  }
};

struct Tuning {
  /// If false, a tree is taken only once a bound has reached it. A false bound then shows, as no
  /// optimal tree is there to cap it.
  bool takes_unproven_trees = true;

  // ---- Candidates

  /// The piles in all combs of one direction: ten times what a random yard has. Beyond it, pricing
  /// is quicker than listing.
  Allowance grown_piles = {400'000, 400};
  /// The piles in the combs of one search. The relaxation's rows take about 1.7 kB for each.
  Allowance kept_piles = {250'000, 150};
  /// In the graph of long combs: some hundreds of megabytes.
  std::size_t most_links = 6'000'000;
  /// A search that is stopped early falls back on one-steiner. On a larger yard than this, that
  /// takes too long to be left until the deadline has passed.
  std::size_t most_piles_for_late_fallback = 1000;

  // ---- Pricing

  /// Combs of up to the first size come within about 0.2% of the optimum, and are some twenty to a
  /// pile. The second is for yards where those are too many. Neither is under 4.
  std::array<std::size_t, 2> short_sizes = {6, 4};
  /// Shares of the length. Rows are added while they move the relaxation by more than the first.
  /// The trees are good enough to search once a round of columns moves it by less than the second.
  double least_row_gain = 2e-5;
  double least_column_gain = 3e-3;
  /// A backstop: most yards take under a dozen.
  int most_pricing_rounds = 30;
  /// More make the next program slower, and no better.
  std::size_t combs_per_round = 500;
  /// These keep a round to a fraction of a second, and the combs to some hundred megabytes.
  int steps_per_root = 3000;
  std::size_t combs_per_root = 150;
  /// For the first tree, whose length decides which long combs can be in a better one. It is a
  /// second or two on a full yard.
  std::int64_t first_work_per_pile = 40'000;

  // ---- The root of a block

  /// The root ends after this many rounds in a row that each raise the bound by less than
  /// least_round_rise lattice steps. A neighbourhood proves nothing, so it gives up sooner.
  int most_stalled_rounds = 12;
  int most_stalled_rounds_in_neighbourhood = 5;
  double least_round_rise = 0.003;
  /// Parity cuts start once a round moves the bound by less than this share of it. Before that, the
  /// next subtour constraints would make them useless.
  double settled_share = 2e-4;
  /// A backstop for a bound that creeps and never stalls.
  int most_cut_rounds = 400;
  /// One round of cuts changes the solution too little to be worth rounding again.
  int cut_rounds_per_rounding = 5;
  /// Cuts are slow if the last few rounds together closed less than this share of the gap: at that
  /// pace, some forty more would be needed.
  int paced_rounds = 4;
  double slow_share = 0.1;

  // ---- Branching

  /// A node inherits most of the rows that it needs, so later rounds add less than a branch does.
  int rounds_per_node = 6;
  /// Strong branching costs two short solves an edge, and only has to rank the edges.
  int strong_branchings_per_node = 4;
  int pivots_per_strong_branch = 40;
  /// Rounds start at one node each, and lengthen so that the branchers wait less for one another.
  /// The cap keeps them exchanging nodes and trees.
  std::int64_t past_work_per_round_work = 16;
  std::int64_t most_work_per_round = 4'000'000;
  /// With more edges open, the reductions would leave nearly the same block.
  int open_percent_to_restart = 40;

  // ---- Neighbourhoods

  /// A neighbourhood that needs more work is as hard as the proof.
  std::int64_t rounding_work_per_vertex = 2000;
  std::int64_t work_per_window = 300'000;
  /// Most proofs end within this much work times the square of the vertices, and need no windows.
  std::int64_t head_start_factor = 20;
  /// In vertices. A smaller window seldom holds a better tree, and a larger one is most of a yard.
  int first_window = 40;
  int smallest_window = 16;
  int largest_window = 400;

  // ---- Sweeps

  /// Most searches end within this much work, and need no sweeps.
  Allowance work_before_sweeps = {500'000, 4000};
  /// Beyond this, choosing the orders takes too long.
  int most_swept_vertices = 5000;
  /// A sweep with a wider frontier finds nothing.
  int most_seats = 256;
  /// Sweeps get one share of work for each that the rest gets. Branching seldom closes a gap of
  /// over one step, so there they get more, until they have fallen behind with their best order.
  std::int64_t sweep_shares_in_wide_gap = 3;
  /// A larger block is slow for its size alone, and its sweeps are too wide to deserve more.
  int most_vertices_for_more_shares = 1000;
  /// Those that stay ahead in the bound seldom fall behind again, so they get one more share for
  /// each so many laps that they lead in a row.
  std::int64_t laps_per_share = 8;
  std::int64_t most_sweep_shares = 16;
  /// The two meet after each lap. Short laps leave a thread waiting, and long ones delay the news.
  std::int64_t laps_per_doubling = 16;
  std::int64_t longest_lap = 4'000'000;
  /// A sweep's prices are good enough after this many rounds in a row that gain next to nothing.
  int most_stalled_price_rounds = 8;
  std::size_t first_orders = 12;
  std::size_t first_width = 64;
  /// A sweep that drops nothing costs no more for being too wide, so the steps are long.
  std::size_t widening = 4;
  /// Forests that can raise no floor only serve to find a tree. Beyond the first number, they get
  /// one place in each so many.
  std::size_t narrowest_beam = 4096;
  std::size_t width_per_spare_forest = 16;
  /// A vertex with very many edges has too many choices of them. A forest that takes more than
  /// this, in Closing::work(), counts as dropped.
  std::int64_t most_work_per_forest = 200'000;
  /// For the sweeps of all blocks together.
  std::size_t sweep_bytes = 600'000'000;
};

}  // namespace leaf::solver
