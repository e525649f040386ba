// Between the released Contest, which is Leaf Blower's, and the product's.
#pragma once

#include "judge/contest/contest.hpp"
#include "judge/released/include/judge/contest/contest.hpp"

namespace leaf::released {

leaf::Settings inner(const Settings& settings);
leaf::Contest inner(const Contest& contest);

}  // namespace leaf::released
