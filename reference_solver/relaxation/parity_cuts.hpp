// {0, 1/2}-cuts (Caprara and Fischetti, 1996): add up some constraints, halve, and round down.
//
// Take subtour constraints and earlier cuts that a solution meets exactly. If in their sum every
// fractional edge has an even coefficient and the right side is odd, then no tree can meet them all
// exactly, and the rounded half is violated. Such sums are found by Gaussian elimination modulo 2.
// Smaller sets go first, which keeps cuts local: so they close many separate small gaps together,
// where branching would try their combinations. The solution only guides the choice; a cut is
// derived in integers.
#pragma once

#include <vector>

#include "reference_solver/relaxation/subtour_rows.hpp"

namespace leaf::solver {

/// Rows with no set, the sparsest first.
std::vector<SubtourRow> parity_cuts(const Hypergraph& graph, const std::vector<SubtourRow>& rows,
                                    const std::vector<double>& values);

}  // namespace leaf::solver
