// Grows the full trees that may be pieces of the canonical optimum (see full_tree.hpp), after
// Zachariasen, "Rectilinear full Steiner tree generation" (1999).
//
// By Hwang's theorem (1976), a set of piles whose shortest trees are all full has one in the shape
// of a comb. A straight spine starts at a root pile, and straight legs leave it on alternate sides.
// It ends at a pile, or turns a corner to one; after the corner, one more pile may branch off:
//
//          o       o               o       o
//          |       |               |       +--o
//     o----+---+---'          o----+---+---'
//              |                       |
//              o                       o
//
// Two legs share a junction only in the cross of four piles.
#pragma once

#include <optional>
#include <vector>

#include "reference_solver/candidates/full_tree.hpp"
#include "reference_solver/geometry/bottlenecks.hpp"
#include "reference_solver/scheduling/context.hpp"

namespace leaf::solver {

/// The shortest comb found for each set of 3 to `most_piles` piles. Nothing if the deadline passes,
/// or if the combs of one direction hold too many piles in all.
std::optional<std::vector<FullTree>> grow_hwang_trees(const std::vector<Cell>& piles,
                                                      const Bottlenecks& bottlenecks,
                                                      std::size_t most_piles,
                                                      const Context& context);

}  // namespace leaf::solver
