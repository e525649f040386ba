// The long combs of low reduced cost from each root.
//
// Counting only the sets that a node's last teeth are in makes reduced costs add up along a path,
// and can only lower them. A dynamic program then bounds what any way on from a node costs, and a
// depth-first search with the true costs skips whatever cannot beat its best comb. A search that
// runs out of steps gives the program's bound.
#pragma once

#include <vector>

#include "reference_solver/candidates/comb_graph.hpp"
#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/relaxation/prices.hpp"

namespace leaf::solver {

struct RootPrice {
  /// Every long comb from this root that costs less is among `combs`.
  Prices::Amount bound = 0;
  std::vector<FullTree> combs;
};

/// For each root, the cheapest long comb if its reduced cost is negative. Long combs have more than
/// `most_short_piles`.
std::vector<RootPrice> cheapest_combs(const CombGraph& graph, const Prices& prices,
                                      std::size_t most_short_piles, const Context& context);

/// For each root, the long combs whose reduced cost is below `ceiling`, unless there are very many.
std::vector<RootPrice> combs_below(Prices::Amount ceiling, const CombGraph& graph,
                                   const Prices& prices, std::size_t most_short_piles,
                                   const Context& context);

}  // namespace leaf::solver
