#include "reference_solver/relaxation/subtour.hpp"

#include <algorithm>
#include <bit>

namespace leaf::solver {
namespace {

void list_bits(std::uint64_t word, int offset, std::vector<int>& positions) {
  for (; word != 0; word &= word - 1) {
    positions.push_back(offset + std::countr_zero(word));
  }
}

}  // namespace

Subtour::Subtour(int vertex_count, std::span<const int> vertices, bool is_complement)
    : size_(is_complement ? vertex_count - static_cast<int>(vertices.size())
                          : static_cast<int>(vertices.size())),
      words_((vertex_count + word_bits - 1) / word_bits) {
  for (const int vertex : vertices) {
    words_[vertex / word_bits] |= std::uint64_t{1} << (vertex % word_bits);
  }
  smaller_side_.reserve(std::min(size_, vertex_count - size_));
  int offset = 0;
  for (std::uint64_t& word : words_) {
    const std::uint64_t all = ~std::uint64_t{0} >> std::max(0, offset + word_bits - vertex_count);
    word ^= is_complement ? all : 0;
    list_bits(2 * size_ > vertex_count ? word ^ all : word, offset, smaller_side_);
    hash_ = (hash_ ^ word ^ word >> 32U) * 0x9E37'79B9'7F4A'7C15U + 1;
    hash_ ^= hash_ >> 29U;
    offset += word_bits;
  }
}

int Subtour::distance_to(const Subtour& other, int limit) const {
  if (std::abs(size_ - other.size_) >= limit) {
    return limit;
  }
  int count = 0;
  for (std::size_t i = 0; i < words_.size() && count < limit; ++i) {
    if (const std::uint64_t differing = words_[i] ^ other.words_[i]; differing != 0) {
      count += std::popcount(differing);
    }
  }
  return std::min(count, limit);
}

std::vector<int> Subtour::difference_from(const Subtour& other) const {
  std::vector<int> vertices;
  for (int i = 0; i < std::ssize(words_); ++i) {
    list_bits(words_[i] ^ other.words_[i], i * word_bits, vertices);
  }
  return vertices;
}

}  // namespace leaf::solver
