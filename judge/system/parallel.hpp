#pragma once

#include <cstddef>
#include <functional>

namespace leaf {

/// The number of processors that this process may use.
int available_threads();

/// Calls `job` for each index below `count`, on up to `threads` threads, starting them in order.
/// If jobs throw, no more are started and the lowest index's exception is rethrown, so that the
/// error does not depend on timing.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& job);

}  // namespace leaf
