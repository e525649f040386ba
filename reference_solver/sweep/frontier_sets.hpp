// The priced sets as one step of a sweep sees them. Sets that hold the same vertices of the
// frontier share a bit, so that a word or two says which of them a component meets.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reference_solver/sweep/priced_graph.hpp"

namespace leaf::solver {

class FrontierSets {
 public:
  /// `frontier` has rising places in `order`, and the first is being closed. Only sets whose
  /// `last_places` are beyond that one count.
  FrontierSets(const PricedGraph& priced, std::span<const int> order, std::span<const int> frontier,
               std::span<const int> last_places);

  [[nodiscard]] std::size_t words() const { return words_; }

  /// words() for each place, starting with that of the vertex being closed.
  [[nodiscard]] const std::vector<std::uint64_t>& bits() const { return bits_; }

  /// That of the sets in one word.
  [[nodiscard]] Amount price(std::size_t word, std::uint64_t sets) const {
    Amount total = 0;
    for (const Amount* table = &by_byte_[word * 8 * byte_values]; sets != 0; table += byte_values) {
      total += table[sets % byte_values];
      sets /= byte_values;
    }
    return total;
  }

 private:
  static constexpr std::size_t byte_values = 256;

  std::size_t words_;
  std::vector<std::uint64_t> bits_;
  // For each eight bits, the price of each choice of them.
  std::vector<Amount> by_byte_;
};

}  // namespace leaf::solver
