// The solver's threads, on oneTBB: the only code that touches it.
//
// Work is offered at every level, from whole blocks down to half a pivot, and an idle thread takes
// whatever there is. Each job writes only its own result, so it never matters who ran it, or when.
#pragma once

#include <cstddef>
#include <functional>

namespace leaf::solver {

/// Runs `work` on this thread, and lets up to `threads` - 1 others take the jobs that it offers.
/// Anywhere else, jobs run one after the other.
void with_threads(int threads, const std::function<void()>& work);

/// Calls `job` for each index below `count`. Jobs may fork in turn, and must not block.
void fork_join(std::size_t count, const std::function<void(std::size_t)>& job);

/// Calls `job(first, end)` for ranges of up to `size` indexes that cover those below `count`.
void fork_join_ranges(std::size_t count, std::size_t size,
                      const std::function<void(std::size_t, std::size_t)>& job);

/// Runs `own` here at once, and then `other` unless another thread has taken it.
void parallel_invoke(const std::function<void()>& own, const std::function<void()>& other);

/// The same if they are long enough to be worth handing over.
template <typename Own, typename Other>
void parallel_invoke(const Own& own, const Other& other, bool are_long) {
  if (are_long) {
    parallel_invoke(std::cref(own), std::cref(other));
  } else {
    own();
    other();
  }
}

}  // namespace leaf::solver
