// The partial trees of a sweep.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "reference_solver/sweep/partition.hpp"
#include "reference_solver/sweep/priced_graph.hpp"

namespace leaf::solver {

class Forests {
 public:
  struct Forest {
    Amount excess;
    /// Of its partition.
    std::uint32_t hash;
    /// Its edges, in EdgeLists.
    int edge_list;
    /// The farthest place that they touch.
    int reach;
  };

  /// Each partition has this many words.
  explicit Forests(int words) : words_(words) {}

  [[nodiscard]] std::span<Forest> all() { return {forests_.data(), size_}; }
  [[nodiscard]] std::span<const Forest> all() const { return {forests_.data(), size_}; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] int words() const { return words_; }
  [[nodiscard]] const Word* partition(std::size_t index) const {
    return &partitions_[index * words_];
  }
  /// The most that it has held.
  [[nodiscard]] std::size_t bytes() const {
    return forests_.size() * sizeof(Forest) + partitions_.size() * sizeof(Word);
  }

  /// Until it has `room` forests again, none will be moved, which would double the memory.
  void clear(std::size_t room);

  /// `word_at(index)` gives its partition.
  template <typename WordAt>
  void add(Amount excess, int edge_list, int reach, WordAt word_at) {
    if (size_ == forests_.size()) {
      grow();
    }
    Word* const partition = &partitions_[size_ * words_];
    Word hash = 0;
    for (int index = 0; index < words_; ++index) {
      partition[index] = word_at(index);
      hash = (hash ^ partition[index]) * 0x9E37'79B9'7F4A'7C15U;
      hash ^= hash >> 32U;
    }
    forests_[size_++] = {excess, static_cast<std::uint32_t>(hash), edge_list, reach};
  }

  /// Keeps the `count` with the least excess, of more than that many. Returns the least excess of
  /// the others.
  Amount trim(std::size_t count);

 private:
  void grow();

  int words_;
  std::size_t size_ = 0;
  std::vector<Forest> forests_;
  std::vector<Word> partitions_;
};

}  // namespace leaf::solver
