// Exact separation of subtour constraints by flows, after Padberg and Wolsey (1983).
//
// Let degree(v) be the total value of the edges at v. The constraint of S says that the edges that
// touch S have a total value of at least 1 + the sum of (degree(v) - 1) over S. So let each edge
// supply its value to its ends, and each vertex demand degree(v) - 1. If one vertex cannot then
// get one more unit, the vertices that it can draw on are a violated set. Each vertex is tried in
// turn and then taken out, and each flow starts from the last, so most searches are short.
#pragma once

#include <vector>

#include "reference_solver/relaxation/support.hpp"

namespace leaf::solver {

/// Finds some set if any constraint is violated, provided that every degree is at least 1.
/// `order` is a permutation of the vertices; another order finds other sets.
std::vector<std::vector<int>> overfull_sets(const Support& support, const std::vector<int>& order);

}  // namespace leaf::solver
