// Finds full trees that can be improved on however the rest of the yard is connected, in the spirit
// of Fößmeier and Kaufmann (2000).
//
// Take a full tree out of a solution, and the solution falls into parts, one for each of its piles.
// A pile z nearby is in one of them. Suppose it is in the part of pile i. Then the tree can be
// improved if
//
// - z is nearer to some point of the tree than an edge between that point and i is long: join z to
//   that point, and drop the edge; or
// - an edge between i and another pile j is as long as the bottleneck between z and j: a spanning
//   edge replaces it.
//
// If that rules out every part for some z, the tree is not needed. A tie counts as an improvement
// exactly when it leaves more pieces (see full_tree.hpp), which it does unless the first rule drops
// the leg of i itself. The tree's own piles are tested too, each in its own part.
//
// A tree is also not needed if spanning edges can take over the piles at one of its ends.
#pragma once

#include <vector>

#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/scheduling/deadline.hpp"

namespace leaf::solver {

/// For each tree, which must have a junction: 1 if it is not needed. After the deadline, all are 0.
std::vector<char> find_replaceable(const std::vector<Cell>& piles, const Bottlenecks& bottlenecks,
                                   const std::vector<FullTree>& trees, const Deadline& deadline);

}  // namespace leaf::solver
