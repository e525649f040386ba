#include "reference_solver/sweep/forests.hpp"

#include <algorithm>

namespace leaf::solver {

void Forests::clear(std::size_t room) {
  size_ = 0;
  if (room > forests_.capacity()) {
    *this = Forests(words_);
    forests_.reserve(room);
    partitions_.reserve(room * words_);
  }
}

void Forests::grow() {
  // Memory that is only reserved costs nothing, so it is filled a little at a time.
  constexpr std::size_t step = 256;
  forests_.resize(size_ + std::clamp<std::size_t>(forests_.capacity() - size_, 1, step));
  partitions_.resize(forests_.size() * words_);
}

Amount Forests::trim(std::size_t count) {
  std::vector<Amount> excesses(size_);
  std::ranges::transform(all(), excesses.begin(), &Forest::excess);
  const auto first_dropped = excesses.begin() + static_cast<std::ptrdiff_t>(count);
  std::ranges::nth_element(excesses, first_dropped);
  const Amount limit = *first_dropped;
  auto room_at_limit = std::count(excesses.begin(), first_dropped, limit);
  std::size_t kept = 0;
  for (std::size_t index = 0; index < size_; ++index) {
    const Forest forest = forests_[index];
    if (forest.excess < limit || (forest.excess == limit && room_at_limit-- > 0)) {
      for (int word = 0; word < words_; ++word) {
        partitions_[kept * words_ + word] = partitions_[index * words_ + word];
      }
      forests_[kept++] = forest;
    }
  }
  size_ = kept;
  return limit;
}

}  // namespace leaf::solver
