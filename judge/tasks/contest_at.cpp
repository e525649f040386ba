#include "judge/tasks/contest_at.hpp"

#include "judge/blower/leaf_blower.hpp"

namespace leaf {

ContestFolder contest_at(const Path& root) { return {root, leaf_blower()}; }

}  // namespace leaf
