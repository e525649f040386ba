// The subtour constraint of a set S of vertices: a tree makes at most |S| - 1 merges within it.
//
//   sum over edges e of  max(|e ∩ S| - 1, 0) x(e)  +  slack(S)  =  |S| - 1,   slack(S) >= 0
//
// With no slack for the set of all vertices, the whole solutions of these constraints are exactly
// the spanning trees (Warme, 1998).
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace leaf::solver {

class Subtour {
 public:
  /// The set of `vertices`, or with `is_complement` the set of all the others.
  Subtour(int vertex_count, std::span<const int> vertices, bool is_complement);

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool contains(int vertex) const {
    const auto index = static_cast<unsigned>(vertex);
    return (words_[index / word_bits] >> (index % word_bits) & 1U) != 0;
  }

  /// The set itself or its complement, whichever is smaller.
  [[nodiscard]] const std::vector<int>& smaller_side() const { return smaller_side_; }
  [[nodiscard]] bool is_large() const { return size_ != std::ssize(smaller_side_); }

  /// Different sets nearly always differ here. A collision costs a cut, and never a wrong result.
  [[nodiscard]] std::uint64_t hash() const { return hash_; }

  /// The number of vertices in just one of the two sets, or `limit` if that is less.
  [[nodiscard]] int distance_to(const Subtour& other, int limit) const;
  [[nodiscard]] std::vector<int> difference_from(const Subtour& other) const;

 private:
  static constexpr int word_bits = 64;

  int size_;
  std::vector<std::uint64_t> words_;
  std::vector<int> smaller_side_;
  std::uint64_t hash_ = 0;
};

using Subtours = std::vector<std::shared_ptr<const Subtour>>;

}  // namespace leaf::solver
