// How to solve Leaf Blower, from the plainest method to the exact one.
#pragma once

#include "judge/standings/standings.hpp"

namespace leaf {

/// editorial.html in `language`, the same in the other, and their pictures. Those show a yard of
/// their own, and so no solution of the contest. Nothing for another task.
Files write_editorial(const Contest& contest, const Standings& standings, Language language,
                      int threads);

}  // namespace leaf
